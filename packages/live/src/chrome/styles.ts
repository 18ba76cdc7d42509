const NOTICE = `
.sw-room-notice{position:fixed;z-index:2147483647;inset:max(12px,env(safe-area-inset-top)) 12px auto;display:flex;justify-content:center;pointer-events:none;font:500 15px/1.3 "Inter Variable",system-ui,sans-serif}
.sw-room-notice>*{padding:12px 20px;border:0;border-radius:24px;background:#262a36;color:#f2f4f8;font:inherit;box-shadow:0 2px 12px #0006}
.sw-room-notice button{background:#2f5fe0;color:#fff;pointer-events:auto;cursor:pointer}
@media print{.sw-room-notice{display:none}}`;

/** A deck keeps a strip above the remote, or beside it on a phone that is held sideways. A scrolling story is covered. */
const REMOTE = `
html:has(.sw-remote){overflow:hidden;--sw-remote-slide:min(56.25vw,36dvh)}
.sw-remote{position:fixed;z-index:2147483646;inset:0;display:flex;flex-direction:column;gap:12px;padding:14px 16px max(16px,env(safe-area-inset-bottom));background:#14161d;color:#f2f4f8;color-scheme:dark;font:16px/1.4 "Inter Variable",system-ui,sans-serif;touch-action:manipulation}
.sw-remote[data-shows-slide]{top:var(--sw-remote-slide)}
html:has(.sw-remote[data-shows-slide]) .sw-deck:not(.sw-preview){position:fixed;inset:0 auto auto 0;width:100%;height:var(--sw-remote-slide);min-height:0}
html:has(.sw-remote) :is(.sw-deck-step,.sw-deck-number){display:none}
.sw-remote>header{display:flex;align-items:center;gap:12px}
.sw-remote>header>h1{flex:1;margin:0;overflow:hidden;font:inherit;font-weight:600;text-overflow:ellipsis;white-space:nowrap}
.sw-remote>header>span,.sw-remote-notes>i:only-child{color:#a4abbd;font-variant-numeric:tabular-nums}
.sw-remote-notes{flex:1;min-height:0;overflow:auto;overscroll-behavior:contain;font-size:21px;line-height:1.45;white-space:pre-line;overflow-wrap:break-word}
.sw-remote-notes>:first-child{margin-top:0}
.sw-remote>footer{display:grid;grid-template-columns:1fr minmax(0,2fr);gap:12px;height:min(104px,24dvh);font-size:20px}
.sw-remote>*>button{min-height:44px;padding:0 16px;border:0;border-radius:14px;background:#2a2f3d;color:inherit;font:inherit;font-weight:600;cursor:pointer;user-select:none}
.sw-remote>footer>:last-child,.sw-remote>header>[aria-pressed=true]{background:#2f5fe0;color:#fff}
.sw-remote>footer>:disabled{opacity:.4;cursor:default}
.sw-remote>footer small{display:block;overflow:hidden;font-size:14px;font-weight:400;text-overflow:ellipsis;white-space:nowrap}
@media (orientation:landscape){
.sw-remote[data-shows-slide]{top:0;left:50%}
html:has(.sw-remote[data-shows-slide]) .sw-deck:not(.sw-preview){width:50%;height:100%}}`;

/** Only on an upright screen, where a slide is a narrow strip. The deck moves up to leave room. */
const BALLOTS = `
.sw-ballots{display:none}
@media screen and (orientation:portrait) and (max-width:700px){
.sw-ballots{position:fixed;z-index:2147483646;inset:auto 0 0;display:grid;gap:16px;box-sizing:border-box;height:48dvh;overflow:auto;padding:16px 16px max(16px,env(safe-area-inset-bottom));background:#14161d;color:#f2f4f8;font:500 17px/1.3 "Inter Variable",system-ui,sans-serif}
html:has(.sw-ballots) .sw-deck[data-mode=deck]{height:52dvh;min-height:0}}
.sw-ballots>div{display:grid;align-content:start;gap:10px}
.sw-ballots p{margin:0;color:#a4abbd;font-size:15px}
.sw-ballots button{min-height:52px;padding:8px 16px;border:0;border-radius:14px;background:#2a2f3d;color:inherit;font:inherit;text-align:start;touch-action:manipulation}
.sw-ballots [aria-pressed=true]{background:#2f5fe0;color:#fff}`;

export const CHROME_STYLES = NOTICE + REMOTE + BALLOTS;
