import { corePlugin, Scene, type Timeline } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { measureText, outlineOf, type BoxMark, type Item, type PathMark } from '@scenewright/marks';
import type { ComponentProps, ReactNode } from 'react';
import { Diagram, diagramPlugin, type DiagramPluginOptions } from './index.ts';
import { paintDiagram } from './paint/paint-diagram.ts';

export type Point = readonly [number, number];

interface Options extends DiagramPluginOptions {
  readonly viewport?: { width: number; height: number };
  readonly cache?: Map<string, unknown>;
  /** The diagram's own props, by scene. */
  readonly props?: readonly ComponentProps<typeof Diagram>[];
}

/** Compiles one diagram, `d`, with these children in each scene. */
export function compileDiagram(scenes: readonly ReactNode[], options: Options = {}): Promise<Timeline> {
  const { viewport = { width: 1280, height: 720 }, cache, props, ...plugin } = options;
  const story = scenes.map((children, index) => (
    <Scene key={`s${index}`}>
      <Diagram id="d" {...props?.[index]}>
        {children}
      </Diagram>
    </Scene>
  ));
  return compileScenes(story, { plugins: [corePlugin(), diagramPlugin(plugin)], viewport, cache });
}

const pairs = (flat: ArrayLike<number>): Point[] =>
  Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at]!, flat[2 * at + 1]!]);

function shapeOf({ marks, opacity = 1, kind }: Item) {
  const box = marks[0] as BoxMark;
  const outline = pairs(outlineOf(box)).map(([x, y]): Point => [x + box.x, y + box.y]);
  const texts = marks.filter((mark) => mark.type === 'text');
  const corners = texts.flatMap((line) => {
    const width = measureText(line.text, line);
    const left = line.x - (line.anchor === 'start' ? 0 : width / 2);
    return [left, left + width].flatMap((x) => [-0.5, 0.5].map((up): Point => [x, line.y + up * line.size]));
  });
  return { ...box, kind, opacity, outline, corners, marks, lines: texts.map(({ text }) => text) };
}

/** What is painted at `position`, which counts scenes: 1.5 is halfway from the second to the third. */
export function pictureAt(timeline: Timeline, position: number, reducedMotion = false) {
  const { start, end } = timeline.scenes[Math.floor(position)]!;
  const frame = timeline.createSampler().sample(start + (end - start) * (position % 1), 0, reducedMotion);
  const elements = timeline.elementsAt(frame.sceneIndex);
  const element = elements.find(({ id }) => id === 'd')!;
  const children = elements.filter(({ parent }) => parent === element);
  const size = { width: 1280, height: 720 };
  const drawing = paintDiagram({
    element,
    children,
    frame,
    size,
    viewport: size,
    background: 255,
    input: undefined,
  });
  const own = (item: Item) => item.id.slice('d/'.length);
  const lineOf = ({ marks, opacity }: Item) => ({
    ...(marks[0] as PathMark),
    opacity,
    marks,
    points: pairs((marks[0] as PathMark).points),
  });
  return {
    ...drawing,
    blocks: new Map(
      drawing.items
        .filter(({ kind }) => ['node', 'group', 'note'].includes(kind))
        .map((item) => [own(item), shapeOf(item)]),
    ),
    edges: new Map(
      drawing.items.filter(({ kind }) => kind === 'edge').map((item) => [own(item), lineOf(item)]),
    ),
  };
}

/** How far a point is outside an outline; negative inside it. */
export function distanceTo(outline: readonly Point[], [x, y]: Point): number {
  let [nearest, inside] = [Infinity, false];
  outline.forEach(([ax, ay], at) => {
    const [bx, by] = outline[(at + 1) % outline.length]!;
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    const share = Math.min(Math.max(along, 0), 1);
    nearest = Math.min(nearest, Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y));
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  });
  return inside ? -nearest : nearest;
}
