import type { Theme } from '@scenewright/marks';
import { mixBoxes, type Box, type Pair } from '../box.ts';
import type { paintAnnotations } from '../explain/paint-annotations.ts';
import type { Icon } from '../icons/resolve-icons.ts';
import type { Route } from '../layout/graph.ts';
import { mixPoints } from '../paint/mix-points.ts';
import type { Content } from '../text/content.ts';

/** Where an element stands in a neighbouring scene that lacks it, so that it travels with the rest. */
export interface AbsentPlacement {
  readonly box: Box;
  /** It is inside a collapsed group there. */
  readonly folded: boolean;
}

/** From -1, dimmed by a focus elsewhere, through 0, to 1, in focus. */
type Emphasis = number;

export interface PlacedDiagram {
  readonly theme: Theme;
  /** What is fitted to the region. */
  readonly bounds: Box;
  readonly focused: boolean;
  /** Only a diagram with a trace, a note or a badge loads this. */
  readonly paintAnnotations?: typeof paintAnnotations;
}

/** A node or a group. */
export interface PlacedBlock {
  readonly box: Box;
  /** About its centre; for an open group, about its top left corner. */
  readonly content: Content;
  readonly icon: Icon | undefined;
  /** The id of the group that holds it. */
  readonly group: string | undefined;
  /** Diagram units for each unit of its `position` and `size`. */
  readonly unit: Pair;
  readonly emphasis: Emphasis;
  previous?: AbsentPlacement;
  next?: AbsentPlacement;
}

export interface PlacedEdge {
  readonly route: Route;
  /** The ids of the blocks that it joins: its own ends, or the collapsed groups that hold them. */
  readonly ends: readonly [string, string];
  /** Their boxes in this scene. */
  readonly boxes: readonly [Box, Box];
  readonly label: Content | undefined;
  /** What its thickness and arrowheads are multiplied by, to match the text. */
  readonly weight: number;
  readonly emphasis: Emphasis;
}

/** An element's props after expansion: what the theme decides is filled in, and layout has placed it. */
export type Placed<Values, Place> = Values & { readonly placed: Place };

interface Blend {
  readonly from: object | undefined;
  readonly to: object | undefined;
  readonly mix: number;
}

const placeOf = <Place>(props: object | undefined) => (props as { placed: Place } | undefined)?.placed;

/** A block's box between two scenes, in one or both of which it stands. */
export function boxAt(from: PlacedBlock | undefined, to: PlacedBlock | undefined, mix: number): Box {
  const start = from?.box ?? to!.previous?.box ?? to!.box;
  return mixBoxes(start, to?.box ?? from!.next?.box ?? start, mix);
}

/** Adds where a node or a group is to what `frame.get` gives. */
export function deriveBox(_: object, { from, to, mix }: Blend) {
  const [start, end] = [placeOf<PlacedBlock>(from), placeOf<PlacedBlock>(to)];
  const [x, y, width, height] = boxAt(start, end, mix);
  const { group, icon } = (mix < 0.5 ? (start ?? end) : (end ?? start))!;
  return { x, y, width, height, ...(group !== undefined && { group }), ...(icon && { icon: icon.name }) };
}

/** Adds an edge's route, and the blocks that it joins, to what `frame.get` gives. */
export function deriveRoute(_: object, { from, to, mix }: Blend) {
  const start = placeOf<PlacedEdge>(from ?? to)!;
  const end = placeOf<PlacedEdge>(to ?? from)!;
  const flat = mixPoints(start.route.points, end.route.points, mix);
  const points = Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);
  return { points, ends: (mix < 0.5 ? start : end).ends };
}
