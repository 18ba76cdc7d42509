import { inPartsLayer } from '@scenewright/core/tooling';
import type { ReactNode } from 'react';

/** Sizes are in em of the body text, which follows the stage and each slot's `--sw-fit`. At 1280 × 720 it is 32 px. */
const SLIDE = `
.sw-slide{position:absolute;inset:0;container-type:size;contain:strict;box-sizing:border-box;pointer-events:none;color:var(--sw-text);font-family:var(--sw-font);line-height:1.4;--sw-size:min(2.5cqw,4.445cqh)}
.sw-parts{box-sizing:border-box;height:100%;border:solid transparent;border-width:9cqh 6cqw;align-content:safe center;font-size:calc(var(--sw-size)*var(--sw-fit,1))}
.sw-part{display:contents}
.sw-part:last-child>:last-child{margin-bottom:0}
.sw-parts:has(>.sw-part>.sw-image){display:flex;flex-direction:column}
.sw-layout,.sw-backdrop{position:absolute;inset:0}
.sw-part>:not(.sw-layout),.sw-flow>*,.sw-backdrop>video{pointer-events:auto}
.sw-area{position:absolute;left:var(--x);top:var(--y);width:var(--w);height:var(--h);font-size:calc(var(--sw-size)*var(--sw-fit,1))}
:is(.sw-slide,.sw-area)[data-overflowing]{overflow:auto;pointer-events:auto}
.sw-flow{box-sizing:border-box;height:100%}
.sw-area>.sw-flow>:last-child,.sw-group>:last-child{margin-bottom:0}
.sw-group{display:block}
:is(p,li,h1,h2,h3,h4,h5,h6,td,blockquote)>.sw-group{display:inline}
.sw-flow :where(img,video,iframe,svg,canvas){max-width:100%}
.sw-flow:has(>.sw-image,>.sw-group>.sw-image),.sw-group:has(>.sw-image){display:flex;flex-direction:column}
.sw-image,.sw-group:has(>.sw-image){flex:1 1 0;min-height:6em}
.sw-area[data-text]>.sw-flow{height:auto}
.sw-area[data-text=below]{align-content:safe end}
[data-area=title]>.sw-flow,[data-area$=column]>.sw-flow,[data-layout=TitleLayout] .sw-flow,[data-layout=SlideContent] .sw-flow{align-content:safe center}
[data-layout=TwoColumnLayout]:not(:has([data-text],.sw-image)) [data-area$=column]>.sw-flow{align-content:start}
[data-area=slide]>.sw-flow:not(:empty){padding:9cqh 6cqw}
[data-area=slide][data-text]>.sw-flow{padding-block:6cqh 0}
[data-area=slide][data-text=below]>.sw-flow{padding-block:0 9cqh}
[data-layout=TitleLayout]{text-align:center}
[data-layout=TitleLayout]::before{content:"";position:absolute;inset:0;background:radial-gradient(70% 75% at 50% -12%,color-mix(in oklab,var(--sw-accent) 30%,transparent),transparent)}
[data-area=overlay]{display:grid;place-items:safe center}
[data-area=overlay]>.sw-flow{height:auto;font-size:.85em;max-width:55%;padding:1em 1.25em;border-radius:calc(var(--sw-round)*1.3em);background:color-mix(in srgb,var(--sw-background) 86%,transparent);box-shadow:0 0 0 1px var(--sw-border)}
[data-area=overlay]>.sw-flow:empty{display:none}
[class*=sw-at-top]>.sw-area{align-items:start}
[class*=sw-at-bottom]>.sw-area{align-items:safe end}
:is(.sw-at-top-left,.sw-at-left,.sw-at-bottom-left)>.sw-area{justify-items:left}
:is(.sw-at-top-right,.sw-at-right,.sw-at-bottom-right)>.sw-area{justify-items:right}
.sw-transcript{height:1px;contain:strict}
`;

const CONTENT = `
.sw-title,.sw-cover-title,.sw-heading{margin:0 0 .45em;font-family:var(--sw-heading-font);font-weight:650;line-height:1.14;letter-spacing:-.028em;text-wrap:balance}
.sw-cover-title{margin-bottom:.3em;font-size:2.8em;font-weight:700;line-height:1.06;letter-spacing:-.04em}
.sw-title,h2.sw-heading{font-size:1.6em}
h1.sw-heading{font-size:2.3em}
h3.sw-heading{font-size:1.2em;letter-spacing:-.018em}
:is(h4,h5,h6).sw-heading{font-size:.85em;letter-spacing:0;color:var(--sw-muted)}
.sw-subtitle{margin:0 0 1.4em;font-size:1.05em;color:var(--sw-muted);text-wrap:balance}
.sw-body,.sw-list,.sw-group,.sw-code,.sw-quote,.sw-image{margin:0 0 .9em}
.sw-body{color:color-mix(in oklab,var(--sw-text) 35%,var(--sw-muted));text-wrap:pretty}
.sw-slide :where(strong,b){color:var(--sw-text);font-weight:650}
.sw-slide :where(a){color:var(--sw-accent);text-underline-offset:.18em}
.sw-slide :where(:not(pre)>code,kbd){padding:.08em .32em;border-radius:.28em;background:var(--sw-panel);box-shadow:inset 0 0 0 1px var(--sw-border);font:.86em var(--sw-code-font);color:var(--sw-text)}
.sw-slide :where(table){width:100%;margin:0 0 .9em;border-collapse:collapse;font-size:.9em;font-variant-numeric:tabular-nums}
.sw-slide :where(th,td){padding:.55em 1em .55em 0;border-bottom:1px solid var(--sw-border);text-align:start}
.sw-slide :where(thead th){font-size:.8em;font-weight:600;color:var(--sw-muted)}
.sw-list{padding:0;list-style:none;counter-reset:item;text-align:start;text-wrap:pretty}
.sw-list>li{position:relative;padding-inline-start:1.1em;counter-increment:item}
.sw-list>li+li{margin-top:.7em}
.sw-list .sw-list{margin:.5em 0 0;font-size:.85em;color:var(--sw-muted)}
.sw-list>li::before{content:"";position:absolute;inset-inline-start:.1em;top:.53em;width:.34em;height:.34em;border-radius:50%;background:var(--sw-accent)}
ol.sw-list>li{padding-inline-start:1.9em}
ol.sw-list>li::before{content:counter(item);inset-inline-start:0;top:.05em;width:2em;height:2em;background:color-mix(in srgb,var(--sw-accent) 14%,transparent);color:var(--sw-accent);font-size:.66em;font-weight:650;line-height:2;text-align:center}
.sw-quote{padding-inline-start:1.2em;border-inline-start:.18em solid var(--sw-accent);text-align:start}
.sw-quote>blockquote{margin:0;font-family:var(--sw-heading-font);font-size:1.8em;font-weight:520;line-height:1.24;letter-spacing:-.024em;text-wrap:balance}
.sw-quote>figcaption,.sw-image>figcaption{margin-top:.9em;font-size:.8em;color:var(--sw-muted)}
.sw-image{display:flex;flex-direction:column;justify-content:center;text-align:center}
.sw-image>img{width:100%;min-height:0;border-radius:calc(var(--sw-round)*1em);object-fit:contain}
.sw-image[data-fit=cover]>img,.sw-backdrop>.sw-image>img{flex:1}
.sw-backdrop>*{position:absolute;inset:0;width:100%;height:100%;margin:0}
.sw-backdrop :is(img,video){border-radius:0;object-fit:cover}
.sw-backdrop figcaption{position:absolute;top:0;right:.9em;padding:.2em .6em;border-radius:.3em;background:var(--sw-background);font-size:.55em}
[data-sw-step]{transition:opacity .35s,translate .35s ease-out,visibility .35s}
[data-sw-still] :is([data-sw-step],.sw-code *){transition:none}
`;

const CODE = `
.sw-code{box-sizing:border-box;min-width:max-content;padding:1em 0;border-radius:calc(var(--sw-round)*1.4em);background:var(--sw-panel);box-shadow:inset 0 0 0 1px var(--sw-border);font:.7em/1.55 var(--sw-code-font);text-align:left;tab-size:2;counter-reset:line;--sw-dim:color-mix(in oklab,var(--sw-muted) 93%,var(--sw-panel))}
.sw-code-versions{display:grid;margin:0 0 .63em}
.sw-code-versions>.sw-code{grid-area:1/1;margin:0}
.sw-code-versions:empty,.sw-group:has(>.sw-code-versions:empty:only-child){display:none}
.sw-code>code{font:inherit}
.sw-line{display:block;padding:0 1.3em;transition:background .3s,box-shadow .3s,color .3s}
.sw-line>span{--sw-hue:var(--sw-text);color:light-dark(oklch(from var(--sw-hue) min(l,.46) c h),color-mix(in oklab,var(--sw-hue) 76%,var(--sw-text)));transition:color .3s}
.sw-code[data-numbered] .sw-line::before{content:counter(line);counter-increment:line;display:inline-block;width:2ch;margin-right:1.5ch;color:var(--sw-dim);text-align:right;text-indent:0}
:root:not([data-sw-still]) .sw-line[data-line=dim],:root:not([data-sw-still]) .sw-line[data-line=dim]>span{color:var(--sw-dim)}
:root:not([data-sw-still]) .sw-line[data-line=lit]{background:color-mix(in srgb,var(--sw-accent) 11%,transparent);box-shadow:inset .18em 0 var(--sw-accent)}
.sw-line>:is(.hljs-title,.hljs-name,.hljs-section,.hljs-selector-tag,.hljs-selector-class){--sw-hue:var(--sw-hue-0)}
.sw-line>:is(.hljs-number,.hljs-literal,.hljs-attr,.hljs-attribute,.hljs-symbol,.hljs-variable){--sw-hue:var(--sw-hue-1)}
.sw-line>:is(.hljs-string,.hljs-regexp,.hljs-addition){--sw-hue:var(--sw-hue-2)}
.sw-line>:is(.hljs-built_in,.hljs-type,.hljs-meta,.hljs-deletion){--sw-hue:var(--sw-hue-3)}
.sw-line>:is(.hljs-keyword,.hljs-doctag,.hljs-bullet){--sw-hue:var(--sw-hue-4)}
.sw-line>:is(.hljs-comment,.hljs-quote,.hljs-tag){color:var(--sw-muted)}
`;

const ADAPTING = `
@container (aspect-ratio < 1){
.sw-parts{--sw-size:min(4.9cqw,2.7cqh)}
.sw-area{left:var(--tall-x);top:var(--tall-y);width:var(--tall-w);height:var(--tall-h)}
[data-area=overlay]>.sw-flow{max-width:100%}
.sw-cover-title{font-size:2.4em}
.sw-title,.sw-quote>blockquote{font-size:1.5em}
.sw-code{min-width:0;font-size:.68em;white-space:pre-wrap;overflow-wrap:anywhere}
.sw-code[data-numbered]{--sw-gutter:3.5ch}
.sw-line{--sw-hang:calc(var(--sw-indent) + var(--sw-gutter,0px));padding:0 .8em 0 calc(.8em + var(--sw-hang));text-indent:calc(-1*var(--sw-hang))}
}
`;

/** Steps wait, whatever the page's layers say. */
const MECHANICS = `
:root:not([data-sw-still]) [data-sw-step=waiting]{opacity:0;translate:0 -.25em;pointer-events:none}
:root:not([data-sw-still]) .sw-box[data-live] [data-sw-step=waiting]{visibility:hidden}
[data-sw-replaced]{visibility:hidden}
@media (prefers-reduced-motion:reduce){[data-sw-step]{translate:none!important}}
`;

const CSS = inPartsLayer(SLIDE + CONTENT + CODE + ADAPTING) + MECHANICS;

/** React puts this in the document's head once, after the engine's own styles. */
export function SlideStyles(): ReactNode {
  return (
    <style href="scenewright-slides" precedence="scenewright-slides">
      {CSS}
    </style>
  );
}
