import { append } from '../append.ts';
import type { Arrangement } from './graph.ts';
import { createPart, type Part } from './tree.ts';

function deepen(part: Part): void {
  part.depth++;
  part.children.forEach(deepen);
}

/**
 * Moves a container's children into frameless containers, which keep its arrangement while it takes another.
 * `numberOf` says which a child goes into; without one it stays. Gives the new containers by number.
 */
export function regroup(
  container: Part,
  name: string,
  numberOf: (child: Part) => number | undefined,
  arrangement: Arrangement,
): Map<number, Part> {
  const members = new Map<number | undefined, Part[]>();
  for (const child of container.children) append(members, numberOf(child), child);
  const holders = new Map<number, Part>();
  container.children = members.get(undefined) ?? [];
  for (const [number, children] of members) {
    if (number === undefined) continue;
    const block = { id: '', size: [0, 0], children: [], frameless: true } as const;
    const holder = createPart(block, container, container.arrangement, `${container.key}${name}${number}`);
    holder.children = children;
    for (const child of children) child.parent = holder;
    children.forEach(deepen);
    holders.set(number, holder);
    container.children.push(holder);
  }
  const branchOf = (part: Part) => (part.parent === container ? part : part.parent!);
  for (const childLink of container.childLinks.splice(0)) {
    const branches = [branchOf(childLink.branches[0]), branchOf(childLink.branches[1])] as const;
    if (branches[0] === branches[1]) branches[0].childLinks.push(childLink);
    else container.childLinks.push({ ...childLink, branches, passes: {} });
  }
  container.arrangement = arrangement;
  return holders;
}
