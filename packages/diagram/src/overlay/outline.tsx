import type { ElementNode } from '@scenewright/core';
import type { MouseEvent, ReactNode } from 'react';
import { append } from '../append.ts';
import type { DiagramProps } from '../elements/diagram.ts';
import type { EdgeProps } from '../elements/edge.ts';
import type { NodeProps } from '../elements/node.ts';
import type { Placed, PlacedBlock, PlacedEdge } from '../expand/placed.ts';

interface OutlineProps {
  readonly id: string;
  readonly diagram: ElementNode;
  /** Whether its links and buttons can be reached with Tab. */
  readonly live: boolean;
  /** Hears the full id of the node that has the keyboard's focus. */
  readonly onFocus: (id: string | undefined) => void;
  readonly onClick: (id: string, event: globalThis.MouseEvent) => void;
}

type BlockProps = Placed<Partial<NodeProps>, PlacedBlock>;

/** A diagram as nested lists: groups, their nodes, and where each leads. */
export function Outline({ id, diagram, live, onFocus, onClick }: OutlineProps): ReactNode {
  const members = new Map<string | undefined, ElementNode[]>();
  const edges = new Map<string, Placed<EdgeProps, PlacedEdge>[]>();
  const names = new Map<string, string>();
  for (const child of diagram.children) {
    if (child.definition.name === 'DiagramEdge') {
      const edge = child.props as Placed<EdgeProps, PlacedEdge>;
      append(edges, edge.placed.ends[0], edge);
    } else {
      append(members, (child.props as BlockProps).placed.group, child);
      names.set(child.id!, (child.props as BlockProps).label || child.id!);
    }
  }

  function nameOf(node: ElementNode): ReactNode {
    const { sublabel, href, onClick: handler } = node.props as BlockProps;
    const text = [names.get(node.id!), sublabel].filter(Boolean).join(', ');
    if (!href && !handler) return text;
    const full = `${id}/${node.id}`;
    const control = {
      tabIndex: live ? 0 : -1,
      onFocus: () => onFocus(full),
      onBlur: () => onFocus(undefined),
      onClick: ({ nativeEvent }: MouseEvent) => onClick(full, nativeEvent),
      children: text,
    };
    return href ? <a href={href} {...control} /> : <button type="button" {...control} />;
  }

  function listOf(group: string | undefined): ReactNode {
    const items = members.get(group)?.map((node) => {
      const leads = edges
        .get(node.id!)
        ?.map(({ label, placed }) => `${names.get(placed.ends[1])}${label ? ` (${label})` : ''}`);
      return (
        <li key={node.id}>
          {nameOf(node)}
          {leads && ` → ${leads.join(', ')}`}
          {listOf(node.id)}
        </li>
      );
    });
    return items && <ul>{items}</ul>;
  }

  const { description } = diagram.props as DiagramProps;
  return (
    <figure>
      {description && <figcaption>{description}</figcaption>}
      {listOf(undefined)}
    </figure>
  );
}
