import type { ElementNode } from '@scenewright/core';
import { grow, hullOf } from '../box.ts';
import type { DiagramProps } from '../elements/diagram.ts';
import type { NoteProps } from '../elements/note.ts';
import type { TraceProps } from '../elements/trace.ts';
import type { PlacedScene } from '../expand/place-elements.ts';
import type { PlacedBlock, PlacedDiagram, PlacedEdge } from '../expand/placed.ts';
import { duplicateId } from '../expand/read-scene.ts';
import { paintAnnotations } from './paint-annotations.ts';
import { placeNote } from './place-note.ts';
import { placeTrace } from './place-trace.ts';
import type { Hop } from './placed-annotations.ts';
import { takenRoomOf } from './taken-room.ts';

/** The emphasis of what a trace passes by. It stays legible, as it is the request's surroundings. */
const OFF_ROUTE = -0.72;

/** Dims all but what these hops visit, and the groups round and inside that. */
function dimAround({ blocks, element }: PlacedScene, hops: readonly Hop[]): void {
  const route = new Set(hops.flatMap(({ from, to, edge }) => [from, to, edge]));
  const groupsOf = (id: string | undefined): string[] =>
    id === undefined ? [] : [id, ...groupsOf(blocks.get(id)?.group)];
  const around = new Set([...route].flatMap(groupsOf));
  for (const { id, props } of element.children) {
    const placed = props.placed as PlacedBlock | PlacedEdge | undefined;
    if (placed && !around.has(id!) && !groupsOf(id).some((group) => route.has(group)))
      Object.assign(placed, { emphasis: OFF_ROUTE });
  }
}

/** Adds a scene's traces and notes to its diagram, which gets the code that paints them and its badges. */
export function annotate(placed: PlacedScene, portrait: boolean): PlacedScene {
  const { scene, element } = placed;
  const {
    w,
    h,
    focus,
    highlight,
    placed: diagram,
  } = element.props as DiagramProps & { placed: PlacedDiagram };
  const { accent, palette } = diagram.theme;
  const room = takenRoomOf(placed);
  const view = { bounds: diagram.bounds, aspect: ((portrait ? 0.5 : 16 / 9) * w) / h || 1 };
  const taken = new Set([...scene.byId.keys(), ...scene.edges.map(({ id }) => id)]);
  const lanes = new Map<unknown, number>();
  const added: ElementNode[] = [];
  const hops: Hop[] = [];
  let traces = 0;

  // A number must stand on its edge, while a note can go elsewhere, so traces come first.
  const isTrace = ({ node }: { node: ElementNode }) => Number(node.definition.name === 'DiagramTrace');
  for (const annotation of scene.annotations.toSorted((a, b) => isTrace(b) - isTrace(a))) {
    const { node, report } = annotation;
    const name = isTrace(annotation) ? 'trace' : `note-${(node.props as NoteProps).target}`;
    let id = node.id ?? name;
    for (let count = 2; node.id === undefined && taken.has(id); count++) id = `${name}#${count}`;
    if (taken.has(id)) {
      report(duplicateId(id));
      continue;
    }
    taken.add(id);
    if (isTrace(annotation)) {
      const trace = placeTrace(scene, node.props as TraceProps, room, lanes, report);
      const color = node.props.color ?? (traces === 0 ? accent : palette[(traces + 1) % palette.length]);
      if (!trace) continue;
      traces++;
      hops.push(...trace.hops);
      added.push({ ...node, id, props: { ...node.props, color, placed: trace } });
    } else {
      const note = placeNote(placed, node.props as NoteProps, room, view, report);
      if (!note) continue;
      view.bounds = hullOf([view.bounds, grow(note.at, 0.3)]);
      const color = node.props.color ?? palette[1] ?? accent;
      added.push({ ...node, id, props: { ...node.props, color, placed: note } });
    }
  }

  if (hops.length > 0 && !focus && !highlight) dimAround(placed, hops);
  const props = { ...element.props, placed: { ...diagram, bounds: view.bounds, paintAnnotations } };
  return { ...placed, element: { ...element, props, children: [...element.children, ...added] } };
}
