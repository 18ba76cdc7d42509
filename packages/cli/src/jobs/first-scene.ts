import { Prose, TextBox, type ElementState, type Timeline, type Viewport } from '@scenewright/core';
import {
  filmRunsOf,
  inkFor,
  isFilm,
  paperFor,
  restingBackgroundOf,
  sceneContentDefinition,
  type LayoutHints,
  type SampledFrame,
} from '@scenewright/core/tooling';
import { escapeUTF8 } from 'entities';
import { parse, type HTMLElement } from 'node-html-parser';
import { bothWays, posterMark } from '../site/first-picture/first-scene-html.ts';
import { LAPTOP, PHONE, type BothWays } from './compile-story.ts';
import { sceneFigures } from './scene-figures.ts';

/** A story's first frame on a stage of some size. */
interface FirstFrame extends SampledFrame {
  readonly viewport: Viewport;
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
  readonly opacity: number;
  readonly scale: number;
  readonly rotation: number;
  readonly blur: number;
  readonly behind: boolean;
  readonly overflow?: string;
}

/** Longer figures, in characters, would delay the text. They come with the player. */
const MAX_FIGURES_LENGTH = 300_000;
const HINTS = 'data-sw-hints';

const hintsOf = (node: HTMLElement): LayoutHints =>
  JSON.parse(node.getAttribute(HINTS) ?? '{}') as LayoutHints;
const percent = (fraction: number): string => `${+(fraction * 100).toFixed(4)}%`;
const isInScene = (node: HTMLElement): boolean => Boolean(node.parentNode?.closest('.sw-scene-text'));

/** A stage of fixed proportions is the same on a phone. */
function firstFramesOf({ wide, tall }: BothWays, stage: HTMLElement): [wide: FirstFrame, tall: FirstFrame] {
  const frameOf = (timeline: Timeline, viewport: Viewport) => ({
    timeline,
    viewport,
    frame: timeline.createSampler().sample(0),
  });
  const fixed = stage.closest('.sw-frame')?.firstElementChild?.getAttribute('style');
  const aspect = Number(/aspect-ratio:([\d.]+)/.exec(fixed ?? '')?.[1]);
  if (!aspect) return [frameOf(wide, LAPTOP), frameOf(tall, PHONE)];
  const only = frameOf(aspect < 1 ? tall : wide, { width: LAPTOP.width, height: LAPTOP.width / aspect });
  return [only, only];
}

function backgroundHtml(first: FirstFrame): string {
  const { background, opacity } = restingBackgroundOf(first);
  return `<div class="sw-layer" style="${escapeUTF8(`background:${background};opacity:${opacity}`)}"></div>`;
}

/** The box that each piece of content is shown in, if any. They are paired by where they were written, then by order. */
function boxesOf(contents: readonly HTMLElement[], { timeline }: FirstFrame): (Box | undefined)[] {
  const sourceKey = (source: unknown) => JSON.stringify(source ?? null);
  const written = contents.map((content) => sourceKey(hintsOf(content).content?.source));
  const keyOf = ({ node }: ElementState) =>
    written.includes(sourceKey(node.source)) ? sourceKey(node.source) : 'null';
  const unpaired = [...timeline.segments[0]!.states.values()].filter(
    ({ definition }) =>
      definition.content && definition !== sceneContentDefinition && definition !== Prose.definition,
  );
  const values = timeline.sample(0);
  return written.map((key) => {
    const at = unpaired.findIndex((state) => keyOf(state) === key);
    const [state] = at < 0 ? [] : unpaired.splice(at, 1);
    return state?.definition === TextBox.definition ? (values.get(state.id) as unknown as Box) : undefined;
  });
}

/** A box's place and look in one orientation, as the custom properties that the first scene's style sheet reads. */
function boxStyle(way: 'wide' | 'tall', box: Box | undefined): string {
  if (!box) return '';
  const { x, y, w, h, opacity, scale, rotation, blur, overflow = 'visible' } = box;
  const values = {
    '': `${percent(y)} auto auto ${percent(x)}`,
    '-width': percent(w),
    '-height': percent(h),
    '-opacity': opacity,
    '-transform': (scale !== 1 || rotation !== 0) && `scale(${scale}) rotate(${-rotation}rad)`,
    '-filter': blur > 0 && `blur(${blur}px)`,
  };
  const declarations = Object.entries(values).map(([name, value]) =>
    value === false ? '' : `--sw-${way}${name}:${value};`,
  );
  return `${declarations.join('')}overflow:${overflow};`;
}

/** The markup before the 3D, and behind it. */
type Sides = Record<'front' | 'behind', string>;

function addBox(
  sides: Sides,
  wide: Box | undefined,
  tall: Box | undefined,
  html: (style: string) => string,
): void {
  for (const side of ['front', 'behind'] as const) {
    const onSide = (box: Box | undefined) => (box?.behind === (side === 'behind') ? box : undefined);
    const style = boxStyle('wide', onSide(wide)) + boxStyle('tall', onSide(tall));
    if (style) sides[side] += html(style);
  }
}

/** Adds an empty canvas for each film in a region. The page's head gives it a still. */
function addFilms(sides: Sides, frames: readonly FirstFrame[]): void {
  const [wide, tall] = frames.map(({ timeline }) => {
    const values = timeline.sample(0);
    const films = [...filmRunsOf(timeline)].filter(
      ([{ definition }, { firstScene }]) => firstScene === 0 && isFilm(definition),
    );
    return new Map(films.map(([{ id }]) => [id, values.get(id) as unknown as Box & { radius: number }]));
  });
  for (const [id, { radius }] of new Map([...wide!, ...tall!])) {
    const canvas = `<canvas style="display:block;width:100%;height:100%;border-radius:${radius}px"></canvas>`;
    addBox(
      sides,
      wide!.get(id),
      tall!.get(id),
      (style) =>
        `<div class="sw-box sw-film" data-id="${escapeUTF8(id)}" data-live style="${style}">${canvas}</div>`,
    );
  }
}

/** Takes a scene's text boxes, and the DOM written directly under it, out of its section. */
function textHtml(section: HTMLElement, frames: readonly FirstFrame[]): Sides {
  for (const inner of section.querySelectorAll('.sw-scene-text')) inner.remove();
  const contents = section.querySelectorAll(`[${HINTS}]`).filter((node) => hintsOf(node).content);
  const [wide, tall] = frames.map((first) => boxesOf(contents, first));
  const text = { front: '', behind: '' };
  for (const [index, content] of contents.entries()) {
    content.remove();
    addBox(text, wide![index], tall![index], (style) => boxHtml(content.innerHTML, style));
  }
  addFilms(text, frames);
  const direct = section.innerHTML;
  const whole = '--sw-wide:0;--sw-tall:0;--sw-wide-opacity:1;--sw-tall-opacity:1';
  return { ...text, front: (direct && boxHtml(direct, whole)) + text.front };
}

const boxHtml = (content: string, style: string): string =>
  `<div class="sw-box" data-live style="${style}"><div class="sw-content">${content}</div></div>`;

async function figuresHtml({ timeline, viewport }: FirstFrame, prefix: string): Promise<string> {
  const figures = await sceneFigures(timeline, 0, prefix, viewport);
  if (!figures || figures.content.length > MAX_FIGURES_LENGTH) return '';
  const [left, top, width, height] = figures.viewBox;
  const place = `left:${percent(left / viewport.width)};top:${percent(top / viewport.height)}`;
  const size = `width:${percent(width / viewport.width)};height:${percent(height / viewport.height)}`;
  return `<svg class="sw-first-figures" aria-hidden="true" viewBox="${figures.viewBox.join(' ')}" style="${place};${size}">${figures.content}</svg>`;
}

/** The first scene's figures for each shape that its stage takes. Style sheets show one. */
async function stageFiguresHtml(
  stage: HTMLElement,
  [wide, tall]: readonly [FirstFrame, FirstFrame],
  story: number,
): Promise<string> {
  const { stageSizes } = hintsOf(stage);
  if (!stageSizes) {
    const wideFigures = await figuresHtml(wide, `w${story}`);
    return bothWays(wideFigures, tall === wide ? wideFigures : await figuresHtml(tall, `t${story}`));
  }
  const beside = await figuresHtml({ ...wide, viewport: stageSizes.beside }, `w${story}`);
  const above = await figuresHtml({ ...wide, viewport: stageSizes.above }, `t${story}`);
  return `<div class="sw-layer sw-beside">${beside}</div><div class="sw-layer sw-above">${above}</div>`;
}

/** A copy of an empty overlay layer, with something in it. */
function overlayHtml(
  overlay: HTMLElement,
  [wide, tall]: readonly [FirstFrame, FirstFrame],
  content: string,
): string {
  const { referenceWidth } = hintsOf(overlay);
  const scaled = referenceWidth ? ` data-scaled style="--sw-reference:${referenceWidth}px"` : '';
  const [ink, tallInk] = [inkFor(wide), inkFor(tall)];
  const inked =
    ink === tallInk
      ? content
      : `<div class="sw-layer sw-tall-ink" style="--sw-tall-ink:${tallInk}">${content}</div>`;
  const { class: classes = '', style = '' } = overlay.rawAttributes;
  return `<div class="${classes}" style="--sw-ink:${ink};${style}"><div class="sw-overlay-space"${scaled}>${inked}</div></div>`;
}

/** Fills the layers of the page's `story`th stage with the scene in `section`. */
async function fillStage(
  stage: HTMLElement,
  section: HTMLElement,
  compiled: BothWays,
  story: number,
): Promise<void> {
  const frames = firstFramesOf(compiled, stage);
  const [wide, tall] = frames;
  const [background, canvas, overlay] = ['sw-background', 'sw-canvas', 'sw-overlay'].map((name) =>
    stage.children.find(({ classList }) => classList.contains(name)),
  );
  const figures = await stageFiguresHtml(stage, frames, story);
  const { front, behind } = textHtml(section, frames);
  const rear =
    overlay && behind ? `<div class="sw-behind">${overlayHtml(overlay, frames, behind)}</div>` : '';
  background?.set_content(bothWays(backgroundHtml(wide), backgroundHtml(tall)) + rear);
  canvas?.set_content((background ? '' : rear) + posterMark(story, wide.timeline.segments[0]!.id));
  overlay?.replaceWith(overlayHtml(overlay, frames, figures + front));
  lengthen(stage, compiled.wide);
  colorArticle(stage, wide);
}

/** Gives the article round a stage, if there is one, the colours of its first scene. */
function colorArticle(stage: HTMLElement, first: FirstFrame): void {
  const article = stage.closest('.sw-article');
  const colors = Object.entries(paperFor(first)).map(([name, value]) => `${name}:${value};`);
  article?.setAttribute('style', colors.join('') + (article.getAttribute('style') ?? ''));
  article?.setAttribute('data-painted', '');
}

/** Takes a scene's section out of the page. Its prose stays, since an article's length is that of its text. */
function takeSection(section: HTMLElement): HTMLElement {
  const prose = section
    .querySelectorAll('.sw-prose')
    .filter((node) => node.closest('.sw-scene-text') === section);
  section.before(...prose.map((node) => node.remove()));
  return section.remove();
}

/** Gives a scroll stage its length, so that the page scrolls before the player has started, and by the same amount after. */
function lengthen(stage: HTMLElement, { segments }: Timeline): void {
  const track = stage.closest('.sw-scroll')?.lastElementChild;
  if (!track) return;
  const { pixelsPerScene, pixelsPerUnit = 1 } = hintsOf(track);
  const travel = segments.reduce(
    (sum, { pacing }) => sum + (pixelsPerScene ?? pacing.scrollUnits * pixelsPerUnit),
    0,
  );
  track.replaceWith(`<div style="height:${Math.ceil(travel)}px"></div>`);
}

/** Removes what components say only to a build. */
export const withoutHints = (html: string): string => html.replace(/ data-sw-hints="[^"]*"/g, '');

/**
 * A page as it is before anything moves: `markup`, whose stages are empty, with the first scene of each story laid
 * out on its stage. It is `undefined` if the scenes in the markup are not those that were compiled.
 */
export async function layOutFirstScene(
  markup: string,
  compiled: readonly BothWays[],
): Promise<string | undefined> {
  const page = parse(markup);
  const sections = page.querySelectorAll('.sw-scene-text').filter((node) => !isInScene(node));
  const layers = page
    .querySelectorAll('.sw-background,.sw-canvas,.sw-overlay')
    .filter((node) => !isInScene(node));
  const stages = [...new Set(layers.flatMap(({ parentNode }) => parentNode ?? []))];
  // A story inside a scene comes after the one that holds it.
  const stories = stages.length === 1 ? compiled.slice(0, 1) : compiled;
  const counts = stories.map(({ wide }) => wide.segments.length);
  const isPaired = stages.length === stories.length && counts.reduce((a, b) => a + b, 0) === sections.length;
  if (!isPaired || stories.some(({ wide, tall }) => !wide.segments[0] || !tall.segments[0])) return undefined;

  for (const [story, stage] of stages.entries()) {
    const [section] = sections.splice(0, counts[story]).map(takeSection);
    await fillStage(stage, section!, stories[story]!, story);
  }
  return withoutHints(page.toString());
}
