import { useLayoutEffect, type ReactNode } from 'react';
import { inPartsLayer, orderLayers, TEXT_LAYER } from './cascade-layers.ts';
import { PRINT_CSS } from './print-scenes.ts';

/**
 * Classes are inside `:where`, so that any class of the page wins; the controls add tags, to outrank a reset. The
 * browser's scroll anchoring is kept off a scroll stage's parts, or it would move the story whenever the stage is
 * resized. `medium` is the visitor's own font size, whatever the page has made of `rem`.
 */
const PARTS = `
:where(.sw-layer,.sw-own){position:absolute;inset:0}
:where(.sw-stage){position:sticky;top:var(--sw-stage-top,0px);height:calc(var(--sw-stage-height,100vh) - var(--sw-stage-top,0px));overflow:clip}
:where(.sw-stage,.sw-reel:fullscreen,[data-sw-filling]){--sw-safe-top:max(0px,env(safe-area-inset-top) - var(--sw-stage-top,0px));--sw-safe-right:env(safe-area-inset-right);--sw-safe-bottom:env(safe-area-inset-bottom);--sw-safe-left:env(safe-area-inset-left)}
:where(.sw-stage){--sw-safe-bottom:max(env(safe-area-inset-bottom),var(--sw-stage-height,100vh) - 100svh)}
:where(.sw-box,.sw-frame,.sw-scroll[data-in-panel]>*){--sw-safe-top:0px;--sw-safe-right:0px;--sw-safe-bottom:0px;--sw-safe-left:0px}
:where(.sw-overlay,.sw-controls,.sw-click){--sw-safe:var(--sw-safe-top,0px) var(--sw-safe-right,0px) var(--sw-safe-bottom,0px) var(--sw-safe-left,0px)}
div:where(.sw-controls,.sw-loading),div button:where(.sw-click,.sw-pause){margin:var(--sw-safe)}
:where(.sw-scroll[data-in-panel]){--sw-stage-height:var(--sw-panel-height)}
:where(.sw-scroll>*){overflow-anchor:none}
:where(.sw-reel){position:relative;overflow:clip;isolation:isolate}
:where(.sw-canvas,.sw-background){overflow:clip}
:where(.sw-canvas)>canvas{position:absolute;inset:0;width:100%;height:100%}
:where(.sw-canvas:focus-visible){outline:2px solid #8ab4ff;outline-offset:-2px}
div button:where(.sw-click){position:absolute;z-index:1;left:12px;top:12px;padding:8px 14px;border:0;border-radius:18px;background:#10131c;color:#fff;font:600 14px var(--sw-font,system-ui);outline:2px solid #8ab4ff;pointer-events:none}
:where(.sw-click:not(:focus)){clip-path:inset(50%)}
:where(.sw-overlay){scroll-padding:var(--sw-safe);font-size:medium;overflow:clip;pointer-events:none}
:where(.sw-overlay){z-index:0}
:where(.sw-overlay[style*=z-index]~:not(.sw-canvas,.sw-background)){z-index:1}
:where(.sw-overlay-space){position:absolute;left:0;top:0;width:100%;height:100%;transform-origin:0 0;container-type:size;font-size:max(1em,1rem)}
:where(.sw-overlay,.sw-controls,.sw-fallback){font-family:var(--sw-font,"Inter Variable",Inter,system-ui,sans-serif);-webkit-font-smoothing:antialiased}
:where(.sw-overlay){color:var(--sw-ink,#f4f6fb)}
:where(.sw-box){position:absolute;left:0;top:0;box-sizing:border-box;width:100%;height:100%;opacity:0;font-size:max(.9375em,min(1.6cqw,2.85cqh) + 1em - 16px);line-height:1.5;overflow-wrap:break-word}
:where(.sw-box[data-live]) :where(.sw-content>*),:where(.sw-box[data-live][data-solid]){pointer-events:auto}
:where(.sw-film){z-index:-1}
:where(.sw-behind){position:absolute;inset:0;isolation:isolate}
:where(.sw-content){display:contents}
:where(.sw-fallback){display:grid;place-items:center}
div:where(.sw-loading){position:absolute;top:18px;right:18px;width:18px;height:18px;border:2px solid #8888;border-top-color:currentColor;border-radius:50%;opacity:0;animation:sw-show .2s .25s forwards,sw-spin .9s linear infinite}
div button:where(.sw-button){display:grid;place-items:center;flex:none;width:32px;height:32px;padding:0;border:0;border-radius:50%;background:none;color:#fff;cursor:pointer;pointer-events:auto}
div button:where(.sw-button:hover){background:#ffffff26}
:where(.sw-button,.sw-scrubber,.sw-mark):focus-visible{outline:2px solid #8ab4ff}
div button:where(.sw-pause){position:absolute;right:12px;bottom:12px;background:#10131cb8}
div button:where(.sw-pause:hover){background:#10131c}
@media (prefers-reduced-motion:reduce){div:where(.sw-loading){animation:sw-show .2s .25s forwards}}
`;

const TEXT = `
:where(.sw-box) :where(h1,h2,h3){margin:0 0 .35em;font-weight:650;letter-spacing:-.03em;line-height:1.06;text-wrap:balance}
:where(.sw-box) :where(h1){font-size:max(2.3em,min(5.4cqw,9.6cqh))}
:where(.sw-box) :where(h2){font-size:max(1.8em,min(3.7cqw,6.6cqh))}
:where(.sw-box) :where(h3){font-size:1.25em;letter-spacing:-.015em;line-height:1.2}
:where(.sw-box) :where(p,ul,ol){margin:0 0 .9em;text-wrap:pretty}
:where(.sw-box) :where(a){color:inherit}
.sw-overlay :target{animation:sw-target 1ms}
`;

/**
 * What the player needs in order to work, whatever the page's layers say. A search may select other scenes' text, and
 * a pointer may not. The body's `overflow` may become the window's at any time, so it is clipped only sideways.
 */
const MECHANICS = `
.sw-box:not([data-live]),.sw-box:not([data-live]) *{pointer-events:none!important}
:active .sw-box:not([data-live]){-webkit-user-select:none;user-select:none}
.sw-box:not([data-shown]){clip-path:inset(50%)}
.sw-unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
@keyframes sw-target{}
@keyframes sw-spin{to{rotate:1turn}}
@keyframes sw-show{to{opacity:.9}}
.sw-box[data-cut]{height:var(--sw-room)!important;overflow:hidden auto!important;scrollbar-width:thin;scrollbar-color:#888a transparent;pointer-events:auto}
@layer ${TEXT_LAYER}{:is(.sw-box,.sw-own)[hidden]{display:block!important;content-visibility:visible!important}}
[data-sw-clipped]{overflow:clip!important}
body[data-sw-clipped]{overflow-y:visible!important}
@layer ${TEXT_LAYER}{[data-sw-clipped]{min-width:0}[data-sw-clipped=block]{display:flow-root}}
[data-sw-filling]{position:fixed!important;z-index:2147483647!important;inset:0!important;width:100%!important;height:100%!important;max-width:none!important;max-height:none!important;margin:0!important;padding:0!important;border:0!important;border-radius:0!important}
`;

const CSS = `@layer ${TEXT_LAYER}{${TEXT}}${inPartsLayer(PARTS)}${MECHANICS}${PRINT_CSS}`;

/** React puts this in the document's head once, however many engines there are. */
export function PlayerStyles(): ReactNode {
  useLayoutEffect(orderLayers, []);
  return (
    <style href="scenewright-player" precedence="scenewright">
      {CSS}
    </style>
  );
}
