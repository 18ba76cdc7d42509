import type { ReactNode } from 'react';
import { inPartsLayer } from '../cascade-layers.ts';
import { PAPERS } from './use-paper.ts';

/** What the rules below make of the stage in the side layout, in windows of 1280 × 720 and 390 × 844. */
export const SIDE_STAGE_SIZES = { beside: { width: 768, height: 720 }, above: { width: 390, height: 371 } };

/** Where there is no room beside the text, the stage is pinned above it. It is never taller than wide there. */
const STACKED = `
:where([data-layout=side]>.sw-article-body){--sw-covered:min(var(--sw-view)*.44,96cqw);--sw-gap:var(--sw-prose-gap,calc(var(--sw-reading)*.6));grid-template-columns:minmax(0,1fr)}
:where([data-layout=side]>*>.sw-column){padding:calc(var(--sw-covered) + 28px) 20px calc(var(--sw-reading)*.55)}
:where([data-layout=side]>*>.sw-stage){grid-column:1;z-index:1;height:var(--sw-covered);box-shadow:0 1px var(--sw-rule);background:var(--sw-paper);--sw-safe-bottom:0px}
:where(.sw-article .sw-beside){display:none}
:where(.sw-article .sw-above){display:block}
`;

/** `--sw-view` is the height in which the article is seen, and `--sw-reading` what the stage leaves of it for text. */
const LAYOUT = `
:where(.sw-article){--sw-paper:${PAPERS.light};--sw-ink:#0d1018;--sw-rule:color-mix(in srgb,var(--sw-ink) 16%,transparent);--sw-measure:var(--sw-prose-width,33em);container:sw-article/inline-size;width:100%;isolation:isolate;background:color-mix(in srgb,var(--sw-paper) var(--sw-paper-opacity,100%),transparent);color:var(--sw-ink)}
:where(.sw-article[data-scheme=dark]){--sw-paper:${PAPERS.dark};--sw-ink:#f4f6fb}
:where(.sw-article:not([data-painted]) .sw-background){visibility:hidden}
:where(.sw-article-body){--sw-view:calc(var(--sw-stage-height,100vh) - var(--sw-stage-top,0px));--sw-covered:0px;--sw-reading:calc(var(--sw-view) - var(--sw-covered));--sw-gap:var(--sw-prose-gap,calc(var(--sw-reading)*.72));position:relative;display:grid;grid-template-columns:minmax(0,2fr) minmax(0,3fr)}
:where(.sw-article-body[data-in-panel]){--sw-stage-height:var(--sw-panel-height)}
:where(.sw-reading-area){position:absolute;top:var(--sw-covered);height:var(--sw-reading);overflow-anchor:none}
:where(.sw-article-body>.sw-stage){grid-area:1/2;overflow-anchor:none}
:where(.sw-column){grid-area:1/1;padding:calc(var(--sw-reading)*.18) clamp(20px,2.5cqw,56px) calc(var(--sw-reading)*.55) clamp(20px,4.5cqw,96px)}
:where(.sw-column>*,.sw-prose){box-sizing:border-box;max-width:var(--sw-measure);margin-inline:auto}
:where(.sw-passage~.sw-passage){margin-top:var(--sw-gap)}
:where(.sw-prose+.sw-prose){margin-top:1em}
:where(.sw-column *){scroll-margin-top:calc(var(--sw-stage-top,0px) + var(--sw-covered) + var(--sw-reading)*.3)}
:where(.sw-article .sw-above){display:none}
@container sw-article (width<640px){${STACKED}}
@media (orientation:portrait){${STACKED}}
:where([data-layout=over]>.sw-article-body){--sw-gap:var(--sw-prose-gap,var(--sw-reading));grid-template-columns:minmax(0,1fr)}
:where([data-layout=over]>*>.sw-stage){grid-column:1}
:where([data-layout=over]>*>.sw-column){z-index:1;padding:calc(var(--sw-reading)*.62) 16px var(--sw-reading);pointer-events:none}
:where([data-layout=over]>*>.sw-column>:not(.sw-passage),[data-layout=over] .sw-prose){padding:1.1em clamp(1em,3cqw,1.5em);border-radius:3px;background:color-mix(in srgb,var(--sw-paper) 96%,var(--sw-ink));box-shadow:0 0 0 1px var(--sw-rule),0 6px 28px #0002;pointer-events:auto}
`;

const SANS = 'var(--sw-font,"Inter Variable",Inter,system-ui,sans-serif)';
const MUTED = 'color-mix(in srgb,currentColor 70%,transparent)';

const TYPE = `
:where(.sw-column){font-family:var(--sw-prose-font,Charter,"Bitstream Charter","Iowan Old Style",Georgia,"Noto Serif",serif);font-size:clamp(1.125em,.8em + .5cqw,1.375em);line-height:1.55;overflow-wrap:break-word}
:where(.sw-column) :where(p,ul,ol,blockquote,figure,table,pre){margin:0 0 1em}
:where(.sw-column) :where(h1,h2,h3){margin:1.3em 0 .45em;font-weight:700;line-height:1.12;letter-spacing:-.015em;text-wrap:balance}
:where(.sw-column) :where(h1){font-size:clamp(1.75em,3.6cqw,2.7em);line-height:1.06}
:where(.sw-column) :where(h2){font-size:1.4em}
:where(.sw-column) :where(h3){font-size:1.1em}
:where(.sw-column) :where(p){text-wrap:pretty}
:where(.sw-column) :where(ul,ol){padding-inline-start:1.3em;list-style:revert}
:where(.sw-column) :where(a){color:inherit;text-decoration:underline 1px;text-underline-offset:.18em}
:where(.sw-column) :where(blockquote){padding-inline-start:1em;border-inline-start:2px solid;font-style:italic}
:where(.sw-column) :where(small,figcaption,caption){font:.72em/1.45 ${SANS};color:${MUTED}}
:where(.sw-column>small,.sw-prose>small){display:block;margin-bottom:1em}
:where(.sw-column) :where(img,video,iframe){max-width:100%}
:where(.sw-column) :where(img,video){height:auto}
:where(.sw-column) :where(pre){overflow:auto;font-size:.8em}
:where(.sw-column) :where(table){width:100%;border-collapse:collapse;color:inherit;font:.8em/1.4 ${SANS};font-variant-numeric:tabular-nums}
:where(.sw-column) :where(th,td){padding:.45em 0;padding-inline-end:.6em;border-bottom:1px solid var(--sw-rule);text-align:start}
:where(.sw-column) :where(hr){margin:1.5em 0;border:0;border-top:1px solid var(--sw-rule)}
:where(.sw-prose>:first-child){margin-top:0}
:where(.sw-prose>:last-child){margin-bottom:0}
`;

/**
 * A server renders each scene as an unseen section, of which the prose must show. On paper and without JavaScript
 * nothing is pinned, and the article is one column.
 */
const MECHANICS = `
.sw-passage>.sw-scene-text{position:static!important;width:auto!important;height:auto!important;overflow:visible!important;clip-path:none!important}
@media not (scripting:none){.sw-passage>.sw-scene-text>:not(.sw-prose,:has(.sw-prose)){position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}}
@media print,(scripting:none){
.sw-article>.sw-article-body{display:block}
.sw-article-body>:is(.sw-stage,.sw-reading-area){display:none!important}
.sw-article .sw-column{padding:1.5em 0}
.sw-article .sw-passage{max-width:none;margin:0}
.sw-article .sw-prose{margin-bottom:0!important;padding:0;background:none;box-shadow:none}
}
@media (scripting:none){
.sw-passage>.sw-scene-text{padding:.75em 20px}
.sw-column>:not(.sw-passage){width:calc(100% - 40px)}
}
@media print{
.sw-article{--sw-ink:#000!important;--sw-measure:100%;background:none}
.sw-article .sw-column{padding:0;font-size:11.5pt}
.sw-column :is(h1,h2,h3){break-after:avoid}
.sw-passage>.sw-print{margin:1em auto 0;max-width:calc(135mm*var(--sw-width)/var(--sw-height));break-inside:avoid;break-before:avoid}
.sw-article .sw-passage{margin-bottom:1.5em}
}
`;

export function ArticleStyles(): ReactNode {
  return (
    <style href="scenewright-article" precedence="scenewright">
      {inPartsLayer(LAYOUT + TYPE) + MECHANICS}
    </style>
  );
}
