import type { Timeline } from '@scenewright/core';
import { sceneToSvg } from '@scenewright/marks/server';
import { escapeUTF8 } from 'entities';
import { LAPTOP } from './compile-story.ts';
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

function viewBoxOf(figures: readonly Figure[]): string {
  const left = Math.min(...figures.map(({ x }) => x)) * LAPTOP.width - MARGIN;
  const top = Math.min(...figures.map(({ y }) => y)) * LAPTOP.height - MARGIN;
  const right = Math.max(...figures.map(({ x, w }) => x + w)) * LAPTOP.width + MARGIN;
  const bottom = Math.max(...figures.map(({ y, h }) => y + h)) * LAPTOP.height + MARGIN;
  return [left, top, right - left, bottom - top].map(Math.round).join(' ');
}

export interface SceneFigures {
  /** An `svg` element, cropped to them, with no background. */
  readonly html: string;
  readonly description: string | undefined;
}

/** A scene's figures, for a page that holds other scenes' too: its ids start with `prefix`. */
export async function sceneFigures(
  timeline: Timeline,
  index: number,
  prefix: string,
): Promise<SceneFigures | undefined> {
  const { start: progress, states } = timeline.segments[index]!;
  const ids = [...states.values()].filter(({ definition }) => 'paint' in definition).map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const frame = timeline.sample(progress);
  const figures = ids.map((id) => frame.get(id) as unknown as Figure);
  const description = figures.flatMap((figure) => figure.description ?? []).join(' ') || undefined;
  // A file that is missing has been reported by the compilation, and the page has no background to miss.
  const onProblem = () => undefined;
  const svg = await sceneToSvg(timeline, { progress, viewport: LAPTOP, load, font: false, onProblem });
  // Quotes in its text are escaped, so the pattern finds only attributes.
  const content = svg
    .slice(svg.indexOf('</g>', svg.indexOf('<g data-kind="background"')) + '</g>'.length)
    .replace(/(?<= id="|="url\(#)/g, prefix);
  const label = description ? ` role="group" aria-label="${escapeUTF8(description)}"` : '';
  return {
    html: `<svg class="sw-static-figures" viewBox="${viewBoxOf(figures)}"${label}>${content}`,
    description,
  };
}
