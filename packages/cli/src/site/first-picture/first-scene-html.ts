import { posterStyle, type Poster } from '../../page/poster-list.ts';

/**
 * Lays out the first scene for either orientation, by the shape of its stage. The element before it is where the
 * player starts, unseen and out of the flow until this one is removed. `tan(atan2())` divides one length by another.
 */
const CSS = `
@property --sw-width{syntax:"<length>";inherits:false;initial-value:0}
@property --sw-height{syntax:"<length>";inherits:false;initial-value:0}
:has(+[data-sw-first]){position:absolute!important;left:0;right:0;opacity:0!important;pointer-events:none}
[data-sw-first] :is(.sw-background,.sw-canvas,.sw-overlay){container-type:size}
[data-sw-first] [data-scaled]{--sw-width:100cqw;--sw-height:100cqh;--sw-scale:tan(atan2(var(--sw-width),var(--sw-reference)));width:var(--sw-reference);height:calc(var(--sw-height)/var(--sw-scale));scale:var(--sw-scale)}
[data-sw-first] .sw-box[data-live]{inset:var(--sw-wide);width:var(--sw-wide-width,100%);height:var(--sw-wide-height,100%);opacity:var(--sw-wide-opacity,0);transform:var(--sw-wide-transform);filter:var(--sw-wide-filter);clip-path:none}
[data-sw-first] .sw-first-figures{position:absolute;overflow:visible}
@container (aspect-ratio>=1){.sw-tall,[data-sw-first] .sw-box:not([style*=--sw-wide]){display:none}}
@container (aspect-ratio<1){
.sw-wide,[data-sw-first] .sw-box:not([style*=--sw-tall]){display:none}
[data-sw-first] .sw-box[data-live]{inset:var(--sw-tall);width:var(--sw-tall-width,100%);height:var(--sw-tall-height,100%);opacity:var(--sw-tall-opacity,0);transform:var(--sw-tall-transform);filter:var(--sw-tall-filter)}
.sw-tall-ink{color:var(--sw-tall-ink)}
}`;

/** Markup for a layer, of which one is shown on a wide stage and the other on a tall one. */
export const bothWays = (wide: string, tall: string): string =>
  wide === tall
    ? wide
    : `<div class="sw-layer sw-wide">${wide}</div><div class="sw-layer sw-tall">${tall}</div>`;

/** Keeps the place of a scene's poster, which is drawn after the markup is made. */
export const posterMark = (story: number, sceneId: string): string =>
  `<template data-sw-poster="${story} ${Buffer.from(sceneId).toString('hex')}"></template>`;

/** Replaces each mark with what `render` makes of that scene's posters. */
function fillPosterMarks(
  html: string,
  posters: readonly Poster[],
  render: (wide: Poster | undefined, tall: Poster | undefined) => string,
): string {
  return html.replace(/<template data-sw-poster="[^"]*"><\/template>/g, (mark) => {
    const own = posters.filter(({ story, scene }) => posterMark(story, scene) === mark);
    return render(
      own.find(({ aspect }) => aspect >= 1),
      own.find(({ aspect }) => aspect < 1),
    );
  });
}

/** The first scene with its posters, and its style sheet. `base` leads from the page to the site's root. */
export function firstSceneHtml(
  markup: string,
  posters: readonly Poster[],
  base: string,
  owner: 'page' | 'embed',
): string {
  // Lazy, so that the one for the other orientation is not fetched.
  const image = (poster: Poster | undefined) =>
    poster
      ? `<img src="${base}${poster.file}" alt="" loading="lazy" fetchpriority="high" style="${posterStyle(poster)}">`
      : '';
  const scene = fillPosterMarks(markup, posters, (wide, tall) => bothWays(image(wide), image(tall)));
  return `<div data-sw-first="${owner}"><style>${CSS}</style>${scene}</div>`;
}

/** The story as a document, with a poster in each scene that has one. */
export const documentHtml = (markup: string, posters: readonly Poster[]): string =>
  fillPosterMarks(markup, posters, (wide, tall) => {
    const poster = wide ?? tall;
    return poster ? `<img class="sw-static-poster" src="./${poster.file}" alt="" loading="lazy">` : '';
  });
