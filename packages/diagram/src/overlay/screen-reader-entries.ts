import { isMotion, type ElementNode } from '@scenewright/core';
import { append } from '../append.ts';
import type { EdgeProps } from '../elements/edge.ts';
import type { NodeProps } from '../elements/node.ts';
import { RULE } from '../elements/rows.ts';
import type { Placed, PlacedBlock, PlacedEdge } from '../expand/placed.ts';

/** What a screen reader is told of a node, a group, a note or a hop. */
export interface Entry {
  readonly id: string;
  readonly name: string;
  readonly href?: string | undefined;
  /** Whether it has a link or a handler. */
  readonly acts?: boolean;
  /** Where its edges lead. */
  readonly leads?: string | undefined;
  readonly members?: readonly Entry[] | undefined;
}

/** A diagram's outermost entries. Diagrams that read the same have the same `text`. */
export interface Entries {
  readonly top: readonly Entry[] | undefined;
  readonly text: string | undefined;
}

type BlockProps = Placed<Partial<NodeProps>, PlacedBlock>;

const known = new WeakMap<ElementNode, Entries>();

function listEntries(diagram: ElementNode): Entry[] | undefined {
  const members = new Map<string | undefined, ElementNode[]>();
  const edges = new Map<string, Placed<EdgeProps, PlacedEdge>[]>();
  const names = new Map<string, string>();
  const annotations: Entry[] = [];
  for (const child of diagram.children) {
    const { spoken } = (child.props.placed ?? {}) as { spoken?: string[] };
    if (spoken) {
      annotations.push(...spoken.map((name, at) => ({ id: `${child.id!}/${at}`, name })));
    } else if (child.definition.name === 'DiagramEdge') {
      const edge = child.props as Placed<EdgeProps, PlacedEdge>;
      append(edges, edge.placed.ends[0], edge);
    } else if (!isMotion(child)) {
      append(members, (child.props as BlockProps).placed.group, child);
      names.set(child.id!, (child.props as BlockProps).label || child.id!);
    }
  }

  function entryOf(node: ElementNode): Entry {
    const id = node.id!;
    const { sublabel, rows = [], badge, href, onClick } = node.props as BlockProps;
    return {
      id,
      name: [names.get(id), sublabel, ...rows.map((row) => row !== RULE && [row].flat().join(' ')), badge]
        .filter(Boolean)
        .join(', '),
      href,
      acts: Boolean(href || onClick),
      leads: edges
        .get(id)
        ?.map(({ label, placed }) => `${names.get(placed.ends[1])}${label ? ` (${label})` : ''}`)
        .join(', '),
      members: members.get(id)?.map(entryOf),
    };
  }
  return members.get(undefined)?.map(entryOf).concat(annotations);
}

export function entriesOf(diagram: ElementNode): Entries {
  if (!known.has(diagram)) {
    const top = listEntries(diagram);
    known.set(diagram, { top, text: JSON.stringify(top) });
  }
  return known.get(diagram)!;
}
