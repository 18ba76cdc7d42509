import type { LiveElement } from '@scenewright/core';
import { mixPaints, type Drawing, type Item, type Mark } from '@scenewright/marks';
import { lerp } from '../box.ts';
import type { PlacedBlock, PlacedEdge } from '../expand/placed.ts';
import type { ThemePaints } from '../paint/paint-state.ts';

/** How much shows of what is no neighbour. */
const DIMMED = 0.3;
const HANDLE_SIZE = 0.8;

const propsOf = ({ from, to }: LiveElement) => (from ?? to)!.props;

/** Lights a block, its edges and the blocks at their other ends, and dims the rest. Ids are full ones. */
export function lightNeighbours(
  drawing: Drawing,
  { id: diagram, children }: { readonly id: string; readonly children: readonly LiveElement[] },
  lit: string,
  strength: number,
  { accent }: ThemePaints,
): Drawing {
  const near = new Set([lit]);
  const groups = new Map<string, string>();
  for (const child of children) {
    const { ends, group } = (propsOf(child).placed ?? {}) as Partial<PlacedEdge & PlacedBlock>;
    const joined = ends?.map((end) => `${diagram}/${end}`);
    if (joined?.includes(lit)) for (const id of [child.id, ...joined]) near.add(id);
    if (group !== undefined) groups.set(child.id, `${diagram}/${group}`);
  }
  const isInside = (id: string | undefined): boolean =>
    id !== undefined && (id === lit || isInside(groups.get(id)));

  const items = drawing.items.map((item): Item => {
    const { id, kind, marks, opacity = 1 } = item;
    const [outline, ...rest] = marks;
    if (!near.has(id)) {
      const left = isInside(id) ? 1 : kind === 'group' ? 0.6 : DIMMED;
      return { ...item, opacity: opacity * lerp(1, left, strength) };
    }
    if (outline?.type !== 'box' && outline?.type !== 'path') return item;
    const share = strength * (id === lit || kind === 'edge' ? 1 : 0.6);
    const stroke = mixPaints(outline.stroke ?? accent, accent, share);
    return { ...item, marks: [{ ...outline, stroke }, ...rest] };
  });
  return { ...drawing, items };
}

/** Puts a minus on the corner of each open group, and a plus on each collapsed one. */
export function withFoldHandles(
  drawing: Drawing,
  children: readonly LiveElement[],
  paints: ThemePaints,
): Drawing {
  const collapsed = new Set(children.filter((child) => propsOf(child).collapsed).map(({ id }) => id));
  const items = drawing.items.map((item) => {
    const frame = item.marks[0];
    if (item.kind !== 'group' || frame?.type !== 'box') return item;
    const [x, y, z] = [frame.x + frame.width / 2 - 0.15, frame.y - frame.height / 2 + 0.15, frame.z];
    const disc = { type: 'box', shape: 'circle', x, y, z, width: HANDLE_SIZE, height: HANDLE_SIZE } as const;
    const bar = (dx: number, dy: number): Mark => {
      return { type: 'path', points: [x - dx, y - dy, x + dx, y + dy], z, stroke: paints.text, width: 0.07 };
    };
    const handle = [
      { ...disc, fill: paints.surface, stroke: paints.mutedText, strokeWidth: 0.04 },
      bar(0.17, 0),
    ];
    return { ...item, marks: [...item.marks, ...handle, ...(collapsed.has(item.id) ? [bar(0, 0.17)] : [])] };
  });
  return { ...drawing, items };
}
