import { fade, inkOn, mixPaints, type Item, type Mark } from '@scenewright/marks';
import { mixBoxes, type Box, type Pair } from '../box.ts';
import { paintContentChange } from '../paint/paint-content.ts';
import { colorOf, presenceOf, ramp, type PaintState } from '../paint/paint-state.ts';
import { pointAlong, pointsOf } from './along-line.ts';
import { blockIn, outlineNear, lineIn, type PaintedParts } from './painted-parts.ts';
import { leaderBetween } from './place-note.ts';
import type { LiveNote } from './placed-annotations.ts';

/** Where a note's target is in this frame. */
function targetIn(parts: PaintedParts, id: string): Box | undefined {
  const line = lineIn(parts, id);
  // An edge's label is its only box with text on it.
  const marks = parts.get(id)?.marks ?? [];
  const box = line ? marks[marks.findIndex(({ type }) => type === 'text') - 1] : blockIn(parts, id);
  if (box?.type === 'box') return [box.x, box.y, box.width, box.height];
  return line && [...pointAlong(pointsOf(line.points), 0.5), 0, 0];
}

export function paintNote(element: LiveNote, parts: PaintedParts, paintState: PaintState): Item | undefined {
  const { mix, paints } = paintState;
  const [start, end] = [
    (element.from ?? element.to)!.props.placed,
    (element.to ?? element.from)!.props.placed,
  ];
  const [first, second] = [targetIn(parts, start.target), targetIn(parts, end.target)];
  if (!first && !second) return undefined;
  const target = mixBoxes((first ?? second)!, (second ?? first)!, mix);
  const [dx, dy, width, height] = mixBoxes(start.box, end.box, mix);
  const [x, y] = [target[0] + dx, target[1] + dy];
  const color = colorOf(element, 'color', paintState);
  const fill = mixPaints(paints.background, color, 0.16);

  const [near, far] = leaderBetween([x, y, width, height], target);
  const block = blockIn(parts, (mix < 0.5 ? start : end).target);
  const isBoxy = (block?.shape ?? 'rectangle') === 'rectangle' && (near[0] === far[0] || near[1] === far[1]);
  const tip: Pair = block && !isBoxy && start.target === end.target ? outlineNear(block, near) : far;
  const marks: Mark[] = [
    {
      type: 'box',
      x,
      y,
      width,
      height,
      radius: 0.35 * paints.roundness,
      fill,
      stroke: fade(color, 0.8),
      strokeWidth: 0.045,
    },
    { type: 'path', points: [...near, ...tip], stroke: color, width: 0.05 },
    { type: 'box', shape: 'circle', x: tip[0], y: tip[1], width: 0.26, height: 0.26, fill: color },
  ];
  const ink = inkOn(fill, paints.text);
  paintContentChange(marks, start, end, mix, { x, y, z: 0, scale: 1, ink, minorInk: ink, iconInk: ink });
  // Where the picture closes in as it goes, it must not be left hanging outside.
  const room = element.from && element.to ? 1 : ramp(element.from ? 1 - mix : mix, 0.5, 0.9);
  return { id: element.id, kind: 'note', marks, opacity: Math.min(presenceOf(element, paintState), room) };
}
