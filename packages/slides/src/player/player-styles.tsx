import { inPartsLayer } from '@scenewright/core/tooling';
import type { ReactNode } from 'react';

/** The controls are fixed to the screen, which contains them, so that they stand clear of a letterboxed slide. */
const DECK = `
:where(.sw-deck){position:relative;background:var(--sw-background);color:var(--sw-text);font:0/1.4 var(--sw-font);-webkit-font-smoothing:antialiased}
:where(.sw-deck[data-mode=deck]){height:100%;overflow:clip}
.sw-deck[data-mode=deck]::before{content:"";display:block;height:100dvh}
.sw-deck-screen{position:absolute;inset:0;contain:strict;container-type:size;font-size:14px}
.sw-deck[data-mode=deck] .sw-deck-screen:not([data-zoomed]){touch-action:pan-y pinch-zoom}
:is(.sw-deck,.sw-stage)>.sw-deck-screen{inset:var(--sw-safe-top,env(safe-area-inset-top)) var(--sw-safe-right,env(safe-area-inset-right)) var(--sw-safe-bottom,env(safe-area-inset-bottom)) var(--sw-safe-left,env(safe-area-inset-left))}
.sw-deck-layers{position:absolute;inset:0;outline:none;--sw-safe-top:0px;--sw-safe-right:0px;--sw-safe-bottom:0px;--sw-safe-left:0px}
.sw-deck-chrome{position:fixed;inset:auto 0 0;color:var(--sw-muted)}
.sw-deck-progress{position:absolute;inset:auto 0 0;height:3px;background:var(--sw-accent);transform-origin:0 0;transition:scale .4s}
.sw-deck-chrome[data-mirrored] .sw-deck-progress{transform-origin:100% 0}
.sw-deck-chrome[data-mirrored] .sw-deck-step>svg{scale:-1 1}
.sw-deck-buttons{position:absolute;inset-inline-end:12px;bottom:clamp(3px,5cqh - 18px,12px);display:flex;align-items:center;--sw-button:clamp(24px,7cqh,34px)}
.sw-deck-buttons,.sw-deck-extras{border-radius:18px;background:var(--sw-background)}
.sw-deck-extras{position:absolute;inset-inline-end:calc(100% + 6px);display:flex;opacity:0;transition:opacity .3s}
.sw-deck-chrome:is([data-active],:hover,:focus-within) .sw-deck-extras{opacity:1}
.sw-deck-number{direction:ltr;min-width:3.4em;font-variant-numeric:tabular-nums;text-align:center;white-space:nowrap}
.sw-deck-button{display:grid;place-items:center;flex:none;width:34px;height:var(--sw-button,34px);padding:0;border:0;border-radius:17px;background:none;color:var(--sw-muted);cursor:pointer}
.sw-deck-button:hover{background:color-mix(in srgb,var(--sw-text) 12%,transparent);color:var(--sw-text)}
.sw-deck-button[aria-disabled]{background:none;opacity:.35;cursor:default}
.sw-deck-button:focus-visible{outline:2px solid var(--sw-accent)}
.sw-deck-button>svg{width:16px;height:16px;fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.sw-deck-blank{position:fixed;inset:0;cursor:none}
.sw-deck-notice{position:fixed;left:50%;bottom:56px;translate:-50%;padding:8px 16px;border-radius:10px;background:var(--sw-panel);box-shadow:0 0 0 1px var(--sw-border);font-size:16px}
.sw-deck-announcer{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
.sw-deck:fullscreen:has(.sw-deck-chrome:not([data-active])) .sw-deck-layers:not(:has(dialog)){cursor:none}
[data-sw-still] .sw-deck-chrome{display:none}
@media (hover:none){.sw-needs-keys{display:none}.sw-deck-extras{opacity:1}}
@media (prefers-reduced-motion:reduce){.sw-deck-progress{transition:none}}
`;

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

/** What the player needs in order to work, whatever the page's layers say. */
const MECHANICS = `
.sw-deck>:not(.sw-scene-text,.sw-deck-screen,.sw-scroll,.sw-speaker,.sw-diagnostics){display:none}
.sw-preview *{transition:none!important}
@media print{.sw-deck:has(.sw-print)::before,.sw-deck-chrome,.sw-deck-blank,.sw-deck-announcer{display:none!important}.sw-deck:has(.sw-print){background:none!important}}
`;

const CSS = inPartsLayer(DECK + DIALOGS + SPEAKER) + MECHANICS;

/** React puts this in the document's head once, however many players there are. */
export function PlayerStyles(): ReactNode {
  return (
    <style href="scenewright-slide-player" precedence="scenewright-slides">
      {CSS}
    </style>
  );
}
