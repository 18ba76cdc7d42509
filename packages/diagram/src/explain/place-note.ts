import { suggest, type Problem } from '@scenewright/core';
import { LINE_HEIGHT, measureText, wrapText } from '@scenewright/marks';
import { clamp, gapBetween, grow, highOf, hullOf, lowOf, type Axis, type Box, type Pair } from '../box.ts';
import type { NoteProps } from '../elements/note.ts';
import type { PlacedScene } from '../expand/place-elements.ts';
import { visibleMemberFor } from '../expand/read-scene.ts';
import { sides, type Side } from '../layout/graph.ts';
import type { Content } from '../text/content.ts';
import { pointAlong, pointsOf } from './along-line.ts';
import type { PlacedNote } from './placed-annotations.ts';
import { areaUnder, boxesOn, cheapest, type TakenRoom } from './taken-room.ts';

const FONT = { size: 0.52, weight: 400 } as const;
const PADDING: Pair = [0.45, 0.32];
/** A note that faces less of its target than this points at a corner. */
const MIN_FACING = 1;
const MAX_LENGTH = 1000;
/** From the target to the note, and along the target's side in halves of the room there. */
const GAPS = [0.8, 1.4, 2.2, 3.2, 4.5, 6, 8, 11, 15];
const SLIDES = [0, -0.5, 0.5, -0.9, 0.9, -1.4, 1.4];

function layOutNote(text: string): Content {
  const width = Math.max(7, Math.sqrt(measureText(text, FONT) * FONT.size * 5));
  const longestWord = Math.max(...text.split(/\s+/).map((word) => measureText(word, FONT)));
  const texts = wrapText(text, FONT, clamp(longestWord, width, 2 * width));
  const step = FONT.size * LINE_HEIGHT;
  const [wide, tall] = [Math.max(...texts.map((line) => measureText(line, FONT))), texts.length * step];
  const lines = texts.map((line, row) => {
    const y = (row + 0.5) * step - tall / 2;
    return { ...FONT, text: line, x: -wide / 2, y, anchor: 'start' as const, minor: false };
  });
  return { size: [wide + 2 * PADDING[0], tall + 2 * PADDING[1]], lines, icon: undefined };
}

/** The shortest line from one box to another. Where they face each other it is level or upright. */
export function leaderBetween(from: Box, to: Box): [Pair, Pair] {
  const onAxis = (axis: Axis): Pair => {
    const low = Math.max(lowOf(from, axis), lowOf(to, axis));
    const high = Math.min(highOf(from, axis), highOf(to, axis));
    if (low <= high) return [(low + high) / 2, (low + high) / 2];
    return from[axis] < to[axis] ? [high, low] : [low, high];
  };
  const [x, y] = [onAxis(0), onAxis(1)];
  return [
    [x[0], y[0]],
    [x[1], y[1]],
  ];
}

function boxBeside(target: Box, [width, height]: Pair, side: Side, gap: number, slide: number): Box {
  const [reachX, reachY] = [(target[2] + width) / 2, (target[3] + height) / 2];
  const sign = side === 'right' || side === 'bottom' ? 1 : -1;
  return side === 'left' || side === 'right'
    ? [target[0] + sign * (reachX + gap), target[1] + slide * reachY, width, height]
    : [target[0] + slide * reachX, target[1] + sign * (reachY + gap), width, height];
}

/** The id and the box of what shows for a target. An edge's box is a point at its middle, or its label. */
function findTarget({ scene, blocks }: PlacedScene, { edges }: TakenRoom, id: string) {
  const edge = edges.get(id);
  if (edge) {
    const { route, label } = edge;
    const box: Box =
      label && route.label
        ? [...route.label, ...label.size]
        : [...pointAlong(pointsOf(route.points), 0.5), 0, 0];
    return { id, box };
  }
  // An edge that does not show is inside a collapsed group.
  const member = scene.byId.get(scene.edges.find((other) => other.id === id)?.props.from ?? id);
  const shown = member && visibleMemberFor(member).id;
  const block = shown === undefined ? undefined : blocks.get(shown);
  return block && { id: shown!, box: block.box };
}

/** Puts a note near its target, where it covers least and makes the picture, of this `aspect`, shrink least. */
export function placeNote(
  placed: PlacedScene,
  { target: name, text, side }: NoteProps,
  room: TakenRoom,
  view: { readonly bounds: Box; readonly aspect: number },
  report: (problem: Problem) => void,
): (PlacedNote & { readonly at: Box }) | undefined {
  const { scene } = placed;
  const target = findTarget(placed, room, name);
  if (!target) {
    const fix = suggest(name, [...scene.byId.keys(), ...room.edges.keys()]);
    report({ code: 'unknown-node', message: `target="${name}" names no node, group or edge.`, fix });
    return undefined;
  }
  if (!text?.trim()) {
    report({
      code: 'missing-prop',
      message: 'it has no text, so it is left out.',
      fix: 'Write its text between its tags.',
    });
    return undefined;
  }
  if (text.length > MAX_LENGTH) {
    const message = `its text has ${text.length} characters, and the limit is ${MAX_LENGTH}, so it is left out.`;
    report({ code: 'limit-exceeded', message, fix: 'Put long text in a TextBox.' });
    return undefined;
  }
  const content = layOutNote(text);
  const spanOf = ([, , width, height]: Box) => Math.max(width, height * view.aspect);

  function costOf(box: Box): number {
    const leader = leaderBetween(box, target!.box);
    const [[x, y], [toX, toY]] = leader;
    const crossed = areaUnder(boxesOn(leader)[0]!, room.solids);
    const shrinking = spanOf(hullOf([view.bounds, box])) / spanOf(view.bounds) - 1;
    const covered =
      areaUnder(grow(box, 0.25), room.solids) * 40 + areaUnder(grow(box, 0.15), room.lines) * 12;
    return (
      covered +
      crossed * 12 +
      shrinking * 25 +
      Math.abs(toX - x) +
      Math.abs(toY - y) +
      (Math.min(gapBetween(box, target!.box, 0), gapBetween(box, target!.box, 1)) > -MIN_FACING ? 3 : 0)
    );
  }

  const options = GAPS.flatMap((gap) =>
    SLIDES.flatMap((slide) =>
      (side ? [side] : sides).map((at) => boxBeside(target.box, content.size, at, gap, slide)),
    ),
  );
  const at = cheapest(options, costOf);
  room.solids.push(at, ...boxesOn(leaderBetween(at, target.box)));
  const box: Box = [at[0] - target.box[0], at[1] - target.box[1], at[2], at[3]];
  const about = scene.byId.get(name)?.props.label ?? name;
  return { target: target.id, box, at, content, spoken: [`Note on ${about}: ${text}`] };
}
