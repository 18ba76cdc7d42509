import type { Timeline, Viewport } from '@scenewright/core';
import { sceneToSvg } from '@scenewright/marks/server';
import { load } from './local-files.ts';

/** The props that every figure has. */
interface Figure {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
  readonly description?: string;
}

/** Room round the figures for shadows and panels, in pixels. */
const MARGIN = 24;

type ViewBox = readonly [left: number, top: number, width: number, height: number];

function viewBoxOf(figures: readonly Figure[], { width, height }: Viewport): ViewBox {
  const left = Math.min(...figures.map(({ x }) => x)) * width - MARGIN;
  const top = Math.min(...figures.map(({ y }) => y)) * height - MARGIN;
  const right = Math.max(...figures.map(({ x, w }) => x + w)) * width + MARGIN;
  const bottom = Math.max(...figures.map(({ y, h }) => y + h)) * height + MARGIN;
  return [Math.round(left), Math.round(top), Math.round(right - left), Math.round(bottom - top)];
}

export interface SceneFigures {
  /** The children of an `svg` element, with no background, and the part of the viewport that they are in. */
  readonly content: string;
  readonly viewBox: ViewBox;
  readonly description: string | undefined;
}

/** A scene's figures, for a page that holds other scenes' too: its ids start with `prefix`. */
export async function sceneFigures(
  timeline: Timeline,
  index: number,
  prefix: string,
  viewport: Viewport,
): Promise<SceneFigures | undefined> {
  const { start: progress, states } = timeline.segments[index]!;
  const ids = [...states.values()].filter(({ definition }) => 'paint' in definition).map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const frame = timeline.sample(progress);
  const figures = ids.map((id) => frame.get(id) as unknown as Figure);
  const description = figures.flatMap((figure) => figure.description ?? []).join(' ') || undefined;
  // A file that is missing has been reported by the compilation, and the page has no background to miss.
  const onProblem = () => undefined;
  const svg = await sceneToSvg(timeline, { progress, viewport, load, font: false, onProblem });
  // Quotes in its text are escaped, so the pattern finds only attributes.
  const content = svg
    .slice(
      svg.indexOf('</g>', svg.indexOf('<g data-kind="background"')) + '</g>'.length,
      svg.lastIndexOf('</svg>'),
    )
    .replace(/(?<= id="|="url\(#)/g, prefix)
    // The page is at the site's root, which may not be the server's.
    .replace(/;src:url\(\/(?!\/)/g, ';src:url(./');
  return { content, viewBox: viewBoxOf(figures, viewport), description };
}
