import { nearestState } from '@scenewright/core';
import { fade, type Drawing, type Item, type Mark, type PaintContext } from '@scenewright/marks';
import { append } from '../append.ts';
import { clamp, lerp } from '../box.ts';
import type { PlacedDiagram } from '../expand/placed.ts';
import type { LiveNode } from '../paint/block-state.ts';
import { timedFor, type PaintState } from '../paint/paint-state.ts';
import { withBadge } from './paint-badge.ts';
import { layOutCaptions, paintCaptions } from './paint-captions.ts';
import { paintNote } from './paint-note.ts';
import { paintTrace } from './paint-trace.ts';
import type { LiveNote, LiveTrace } from './placed-annotations.ts';
import { traceStatesOf, type TraceState } from './trace-state.ts';

/** Makes room under a drawing for its traces' captions, and adds them. They keep their size while the diagram moves. */
function withCaptions(
  drawing: Drawing,
  traces: readonly TraceState[],
  { size, viewport, element }: PaintContext,
  { mix, paints }: PaintState,
): Drawing {
  const inScene = (other: 'from' | 'to') => traces.filter(({ scenes }) => scenes !== other);
  const boundsAt = (end: 0 | 1) => (nearestState(element, end).props.placed as PlacedDiagram).bounds;
  const before = layOutCaptions(inScene('to'), boundsAt(0), size, viewport);
  const after = layOutCaptions(inScene('from'), boundsAt(1), size, viewport);
  const share = element.from && element.to ? clamp(mix, 0, 1) : Number(!element.from);
  // Captions that are fading out keep their room until they have gone.
  const leaving = Math.max(
    0,
    ...before.all.map(({ trace }) => (trace.scenes === 'from' ? trace.opacity : 0)),
  );
  const room = Math.min(
    Math.max(lerp(before.height, after.height, share), before.height * leaving),
    size.height / 2,
  );
  if (room <= 0) return drawing;

  const { x, y, width, height } = drawing.bounds;
  const pixel = Math.max(width / size.width, height / (size.height - room));
  // A view that is cut off fills its region, so its captions stand at the foot of that, on a plate.
  const tall = drawing.clip ? (size.height - room) * pixel : height;
  const top = [x + width / 2, y + height / 2 + tall / 2] as const;
  const wide = size.width * pixel;
  const items = traces.map((trace): Item => {
    const captions = trace.scenes === 'from' || (trace.scenes === 'both' && mix < 0.5) ? before : after;
    const marks = paintCaptions(captions, trace, top, pixel, paints);
    return { id: `${trace.id}/captions`, kind: 'captions', marks, opacity: trace.opacity };
  });
  if (drawing.clip) {
    const plate = { x: top[0], y: top[1] + room * pixel * 0.6, width: wide, height: room * pixel };
    const marks: Mark[] = [{ type: 'box', ...plate, radius: 8 * pixel, fill: fade(paints.background, 0.92) }];
    const opacity = Math.max(...traces.map((trace) => trace.opacity));
    items.unshift({ id: `${element.id}/:captions`, kind: 'panel', marks, opacity });
  }
  const bounds = { x: top[0] - wide / 2, y: top[1] - tall, width: wide, height: tall + room * pixel };
  return { ...drawing, bounds, items: [...drawing.items, ...items] };
}

/** Adds badges, traces and notes to a diagram's drawing. They follow its parts as those are painted in this frame. */
export function paintAnnotations(drawing: Drawing, context: PaintContext, paintState: PaintState): Drawing {
  const { element, children, frame } = context;
  const ownIdOf = (id: string) => id.slice(element.id.length + 1);
  const ofKind = <Live>(name: string) =>
    children.filter(({ definition }) => definition.name === name) as Live[];
  const parts = new Map(drawing.items.map((item) => [ownIdOf(item.id), item]));
  const traces = ofKind<LiveTrace>('DiagramTrace').flatMap((trace) =>
    traceStatesOf(trace, context, timedFor(trace, paintState)),
  );

  const { theme } = nearestState(element, frame.mix).props.placed as PlacedDiagram;
  const onParts = new Map<string, Mark[]>();
  const added: Item[] = [];
  for (const trace of traces.filter(({ opacity }) => opacity > 0)) {
    const marks = paintTrace(trace, parts, paintState.paints);
    for (const [id, mark] of marks.onParts) append(onParts, id, mark);
    added.push({ id: trace.id, kind: 'trace', marks: marks.onTop, opacity: trace.opacity });
  }
  for (const note of ofKind<LiveNote>('DiagramNote')) {
    const item = paintNote(note, parts, timedFor(note, paintState));
    if (item) added.push(item);
  }
  for (const node of ofKind<LiveNode>('DiagramNode')) {
    const item = (node.from?.props.badge ?? node.to?.props.badge) && parts.get(ownIdOf(node.id));
    if (item)
      parts.set(
        ownIdOf(node.id),
        withBadge(item, node, theme.palette[2] ?? theme.accent, timedFor(node, paintState)),
      );
  }

  for (const [id, over] of onParts) {
    const { marks, ...item } = parts.get(id)!;
    parts.set(id, { ...item, marks: [marks[0]!, ...over, ...marks.slice(1)] });
  }

  // Traced edges go over the others, with which they may share a track.
  const isTraced = ({ id, kind }: Item) => kind === 'edge' && onParts.has(ownIdOf(id));
  const all = [...parts.values()];
  const lastEdge = all.findLast(({ kind }) => kind === 'edge');
  const items = all.flatMap((item) => [
    ...(isTraced(item) ? [] : [item]),
    ...(item === lastEdge ? all.filter(isTraced) : []),
  ]);
  return withCaptions({ ...drawing, items: [...items, ...added] }, traces, context, paintState);
}
