import { describeError, download, type Diagnostic, type Timeline, type Viewport } from '@scenewright/core';
import { backgroundAt, figuresAt, paintFigure } from './figure/paint-figure.ts';
import { hexOf } from './paint.ts';
import { embedFont, embedImage, typefaceStyles, type LoadFile } from './svg/embed.ts';
import { figureToSvg } from './svg/figure-to-svg.ts';
import { gradientToSvg } from './svg/gradient-to-svg.ts';
import { escapeXml, tag, unlessOpaque } from './svg/markup.ts';
import { familyOf } from './text/typeface.ts';

/** Which moment of a story to write, and how to read its images. */
export interface SceneToSvgOptions {
  /** Default 0. A scene is at rest at `timeline.scenes[index].start`. */
  readonly progress?: number | undefined;
  /** The one that the timeline was compiled with. Default 1280 × 720. */
  readonly viewport?: Viewport | undefined;
  /** Reads icons and the background image. Default: core's `download`. */
  readonly load?: LoadFile | undefined;
  /** Whether to embed the parts of Inter that its text uses, about 65 kB for Latin, and a theme's font. Default `true`. */
  readonly font?: boolean | undefined;
  /** Whether to draw text as paths, which need no font. Text that the fonts lack stays text. Default `false`. */
  readonly outlines?: boolean | undefined;
  /** Whether a figure that plays or scrolls during its scene shows all of itself. Default `false`. */
  readonly whole?: boolean | undefined;
  /** Hears of what is left out. Without it, an image that cannot be read rejects the promise. */
  readonly onProblem?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** For viewers that ignore an embedded font. These are no wider than Inter, and a system's own font may be. */
const STAND_INS = "Arial, Helvetica, 'Liberation Sans', Roboto, 'DejaVu Sans Condensed'";

interface Backdrop {
  readonly gradient?: string;
  readonly imageUrl?: string;
  readonly opacity?: number;
}

async function embedImages(
  urls: Iterable<string>,
  sceneId: string | undefined,
  { load, onProblem }: SceneToSvgOptions,
) {
  const images = new Map<string, string>();
  for (const url of new Set(urls)) {
    try {
      images.set(url, await embedImage(url, load ?? download));
    } catch (error) {
      const message = `The image "${url}" could not be loaded: ${describeError(error)}.`;
      if (!onProblem) throw new Error(message, { cause: error });
      onProblem({ code: 'asset-failed', severity: 'error', message, sceneId, fix: 'Check its URL.' });
    }
  }
  return images;
}

/** A moment of a story as a self-contained SVG document: its background, diagrams and charts. It needs no browser. */
export async function sceneToSvg(timeline: Timeline, options: SceneToSvgOptions = {}): Promise<string> {
  const { progress = 0, viewport = { width: 1280, height: 720 }, font = true, whole } = options;
  const size = { width: viewport.width, height: viewport.height };
  const frame = timeline.createSampler().sample(progress);
  const { id: sceneId, title } = timeline.segments[frame.sceneIndex] ?? {};
  const figures = [...figuresAt(timeline, frame).keys()]
    // A copy, since another call may paint before this one has its images.
    .flatMap(
      (element) => structuredClone(paintFigure(timeline, element, frame, viewport, undefined, whole)) ?? [],
    )
    .sort((a, b) => a.z - b.z);
  const marks = figures.flatMap(({ drawing }) => drawing.items.flatMap((item) => item.marks));
  const { gradient, imageUrl, opacity } = (timeline.sample(progress).get('background') ?? {}) as Backdrop;
  const icons = marks.flatMap((mark) => (mark.type === 'icon' ? mark.src : []));
  const images = await embedImages(icons.concat(imageUrl ?? []), sceneId, options);

  const shading = gradient && gradientToSvg(gradient, 'background', viewport);
  if (gradient && !shading) {
    const message = `SVG has no gradient like "${gradient}", so the background is its flat colour.`;
    const fix = 'Use one linear or radial gradient with stops in percent.';
    options.onProblem?.({ code: 'unsupported-gradient', severity: 'warning', message, sceneId, fix });
  }
  const href = imageUrl && images.get(imageUrl);
  const background = [
    tag('rect', { ...size, fill: hexOf(backgroundAt(timeline, frame)) }),
    href ? tag('image', { ...size, href, preserveAspectRatio: 'xMidYMid slice' }) : '',
    shading ? tag('defs', {}, shading) + tag('rect', { ...size, fill: 'url(#background)' }) : '',
  ];
  const drawn: string[] = [];
  for (const [index, painted] of figures.entries()) {
    const outline = options.outlines
      ? await (await import('./svg/outline-text.ts')).loadOutlines(painted.typeface)
      : undefined;
    const family = familyOf(painted.typeface).replace('system-ui', STAND_INS);
    drawn.push(figureToSvg(painted, `f${index}`, (src) => images.get(src), { outline, family }));
  }
  const needsFont = font && drawn.some((figure) => figure.includes('</text>'));
  const parts = [
    tag('title', {}, escapeXml(title ?? sceneId ?? '')),
    needsFont ? await embedFont(marks.map((mark) => (mark.type === 'text' ? mark.text : '')).join('')) : '',
    tag('g', { 'data-kind': 'background', opacity: unlessOpaque(opacity) }, background.join('')),
    typefaceStyles(
      figures.flatMap(({ typeface }) => typeface ?? []),
      needsFont,
    ),
    ...drawn,
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', ...size, viewBox: `0 0 ${size.width} ${size.height}` };
  return `${tag('svg', root, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`;
}
