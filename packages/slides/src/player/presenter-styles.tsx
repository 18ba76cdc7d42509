import { inPartsLayer } from '@scenewright/core/tooling';
import type { ReactNode } from 'react';

const DIALOGS = `
.sw-deck-dialog{box-sizing:border-box;margin:auto;padding:18px 28px 28px;border:0;background:var(--sw-background);color:var(--sw-text);overscroll-behavior:contain}
.sw-deck-dialog::backdrop{background:#000a}
.sw-deck-dialog-head{display:flex;align-items:center;justify-content:space-between;margin-block:0 14px;margin-inline:0 -8px}
.sw-deck-dialog-head>h2{margin:0;font-size:18px;font-weight:650;letter-spacing:-.015em}
.sw-help{width:520px;border-radius:16px;box-shadow:0 0 0 1px var(--sw-border),0 24px 80px #0008}
.sw-help :is(dl,dd){margin:0}
.sw-help dl>div{display:flex;justify-content:space-between;gap:24px;padding:6px 0}
.sw-help dt{white-space:nowrap}
.sw-help dd{display:flex;flex-wrap:wrap;justify-content:end;gap:5px}
.sw-help kbd{min-width:10px;padding:2px 7px;border-radius:6px;background:var(--sw-panel);box-shadow:0 0 0 1px var(--sw-border);font:500 12px/1.5 var(--sw-font);text-align:center}
.sw-overview{width:100%;height:100%;max-width:none;max-height:none}
.sw-overview>ol{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(max(260px,18vw),42%),1fr));gap:20px 22px;margin:0;padding:0;list-style:none}
.sw-overview>ol>li{position:relative;min-width:0}
.sw-overview>ol>li>button{display:block;width:100%;padding:8px 2px 0;overflow:hidden;border:0;outline:none;background:none;color:var(--sw-muted);font:inherit;text-align:start;text-overflow:ellipsis;white-space:nowrap;cursor:pointer}
.sw-overview>ol>li>button>b{margin-inline-end:4px;color:var(--sw-text);font-weight:600}
.sw-overview>ol>li>button::before{content:"";position:absolute;inset:0 0 auto;aspect-ratio:var(--sw-aspect);border-radius:10px;box-shadow:0 0 0 1px var(--sw-border)}
.sw-overview>ol>li>button:is(:hover,[aria-current])::before{box-shadow:0 0 0 2px var(--sw-muted)}
.sw-overview>ol>li>button:focus::before{box-shadow:0 0 0 3px var(--sw-accent)}
.sw-overview>ol>li>button{scroll-margin:30vh 0 28px}
.sw-thumbnail{position:relative;aspect-ratio:var(--sw-aspect);contain:strict;border-radius:10px;background:var(--sw-panel)}
.sw-thumbnail>*{right:auto;transform-origin:0 0;scale:calc(var(--sw-width)/var(--sw-taken-width))}
.sw-preview{position:absolute;inset:0}
.sw-overview>.sw-preview{position:fixed;width:960px;height:960px;scale:.1;transform-origin:0 0;opacity:0}
.sw-preview .sw-diagnostics{display:none}
`;

const SPEAKER = `
.sw-speaker{position:fixed;z-index:1000;inset:0;display:grid;grid-template:"now timer" auto "now next" auto "notes notes" minmax(0,1fr)/minmax(0,min(62%,58vh*var(--sw-aspect))) minmax(0,1fr);gap:14px 24px;padding:18px 24px;background:color-mix(in oklab,var(--sw-background) 94%,var(--sw-text));font-size:14px}
.sw-speaker>section>h2{margin:0 0 8px;color:var(--sw-muted);font-size:13px;font-weight:600}
.sw-speaker-now{grid-area:now}
.sw-speaker-next{grid-area:next;align-self:end}
.sw-speaker-frame{position:relative;aspect-ratio:var(--sw-aspect);overflow:clip;border-radius:10px;box-shadow:0 0 0 1px var(--sw-border)}
.sw-speaker-next>.sw-speaker-frame{max-width:calc(44vh*var(--sw-aspect))}
.sw-speaker-frame[data-ended]>*{visibility:hidden;opacity:0}
.sw-speaker .sw-deck-blank{opacity:.75;cursor:pointer}
.sw-speaker-notes{grid-area:notes;display:flex;flex-direction:column;min-height:0}
.sw-speaker-notes>div{overflow:auto;font-size:max(18px,3vh);line-height:1.45;white-space:pre-line}
.sw-speaker-notes>div>:first-child{margin-top:0}
.sw-speaker-notes>div>i:only-child{color:var(--sw-muted)}
.sw-timer{grid-area:timer;display:flex;align-items:center;gap:2px;font-variant-numeric:tabular-nums}
.sw-timer>span{margin-inline-end:10px;font-size:44px;font-weight:650;letter-spacing:-.03em}
.sw-timer>time{margin-inline-start:auto;color:var(--sw-muted);font-size:20px;white-space:nowrap}
@media (orientation:portrait){.sw-speaker{grid-template:"timer" "now" "notes" minmax(0,1fr) "next"/minmax(0,1fr)}.sw-speaker-next{width:60%}}
`;

const CSS = inPartsLayer(DIALOGS + SPEAKER);

/** The styles of the dialogs and the speaker's window, which load with them. */
export function PresenterStyles(): ReactNode {
  return (
    <style href="scenewright-slide-presenter" precedence="scenewright-slides">
      {CSS}
    </style>
  );
}
