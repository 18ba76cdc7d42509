import type { Story, StoryNode } from '@scenewright/compiler';
import { sameValue } from '../base/same-value.ts';

type Nodes = readonly StoryNode[];

function sameOwnProps(a: StoryNode, b: StoryNode): boolean {
  if (a.props === b.props) return true;
  if (!sameValue(a.source, b.source)) return false;
  const { content } = a.definition;
  const names = Object.keys(a.props);
  return (
    names.length === Object.keys(b.props).length &&
    names.every(
      (name) =>
        name in b.props && ((name === 'children' && !content) || sameValue(a.props[name], b.props[name])),
    )
  );
}

function keepNode(before: StoryNode | undefined, now: StoryNode): StoryNode {
  if (before === now || before?.definition !== now.definition) return now;
  const children = before.children && now.children ? keepNodes(before.children, now.children) : now.children;
  if (children === before.children && before.key === now.key && sameOwnProps(before, now)) return before;
  return children === now.children ? now : { ...now, children };
}

const nameOf = ({ key, props, definition }: StoryNode): unknown => key ?? props.id ?? definition;

function keepNodes(before: Nodes, now: Nodes): Nodes {
  let byName: Map<unknown, StoryNode> | undefined;
  const kept = now.map((node, index) => {
    const beside = before[index];
    if (beside && nameOf(beside) === nameOf(node)) return keepNode(beside, node);
    byName ??= new Map(before.map((old) => [nameOf(old), old]));
    return keepNode(byName.get(nameOf(node)) ?? beside, node);
  });
  return kept.length === before.length && kept.every((node, index) => node === before[index]) ? before : kept;
}

/** `now`, made of the objects of `before` wherever the two are equal. The compiler skips what it has seen. */
export function keepUnchanged(before: Story, now: Story): Story {
  if (before === now) return now;
  const scenes = keepNodes(before.scenes, now.scenes);
  return scenes === before.scenes && sameValue(before.diagnostics, now.diagnostics)
    ? before
    : { ...now, scenes };
}
