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

/** What the player needs in order to work, whatever the page's layers say. */
const MECHANICS = `
.sw-deck>:not(.sw-scene-text,.sw-deck-screen,.sw-scroll,.sw-speaker,.sw-diagnostics){display:none}
.sw-preview *{transition:none!important}
@media print{.sw-deck:has(.sw-print)::before,.sw-deck-chrome,.sw-deck-blank,.sw-deck-announcer{display:none!important}.sw-deck:has(.sw-print){background:none!important}}
`;

const CSS = inPartsLayer(DECK) + MECHANICS;

/** React puts this in the document's head once, however many players there are. */
export function PlayerStyles(): ReactNode {
  return (
    <style href="scenewright-slide-player" precedence="scenewright-slides">
      {CSS}
    </style>
  );
}
