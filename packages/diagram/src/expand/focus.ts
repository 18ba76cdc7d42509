import { suggest } from '@scenewright/core';
import type { DiagramProps } from '../elements/diagram.ts';
import { visibleMemberFor, type DiagramScene, type Member } from './read-scene.ts';

/** What a scene's `focus` and `highlight` pick out. */
export interface Focus {
  /** The ids of the blocks and edges to light up. */
  readonly named: ReadonlySet<string>;
  /** Those, what is inside them, and the ends of the edges among them. */
  readonly kept: ReadonlySet<string>;
}

/** Resolves `focus` or `highlight` against what shows. With nothing valid in it, there is none. */
export function readFocus(
  scene: DiagramScene,
  prop: 'focus' | 'highlight',
  shows: (id: string) => boolean,
): Focus | undefined {
  const focus = (scene.appearance.node.props as DiagramProps)[prop] ?? [];
  const edges = new Map(scene.edges.map((edge) => [edge.id, edge.props]));
  const named = new Set<string>();
  const kept = new Set<string>();

  function keep(member: Member): void {
    const { id } = visibleMemberFor(member);
    if (shows(id)) kept.add(id);
    if (member.kind === 'group') member.members.forEach(keep);
  }

  for (const id of focus) {
    const [member, edge] = [scene.byId.get(id), edges.get(id)];
    named.add(member ? visibleMemberFor(member).id : id);
    if (member) keep(member);
    else if (edge) for (const end of [edge.from, edge.to]) keep(scene.byId.get(end)!);
    else {
      const fix = suggest(id, [...scene.byId.keys(), ...edges.keys()]);
      const message = `${prop}="${id}" names no node, group or edge.`;
      scene.appearance.report({ code: 'unknown-node', severity: 'warning', message, fix });
    }
  }
  return kept.size > 0 ? { named, kept } : undefined;
}
