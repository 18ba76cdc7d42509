import type { ElementState, Props, StoryNode } from '@scenewright/compiler';
import type { SampledFrame } from '@scenewright/core/tooling';
import { readPlace, type Place } from '../protocol.ts';

/** Values that an element shows while they are being dragged, before any edit is made. */
export interface Draft {
  readonly at: Place | undefined;
  readonly state: ElementState | undefined;
  readonly props: Props;
}

const isExpanded = (state: ElementState | undefined): boolean =>
  state !== undefined && (state.definition.expand !== undefined || isExpanded(state.parent));

/** Whether the frame's numbers alone decide how these props look, so that nothing need be compiled. */
export const isDirect = ({ state, props }: Draft): boolean =>
  state !== undefined &&
  !state.definition.setting &&
  !isExpanded(state) &&
  Object.keys(props).every((name) => state.definition.props[name]?.codec && state.props[name] !== undefined);

export function writeDrafts(drafts: readonly Draft[], { frame, timeline }: SampledFrame): void {
  for (const { state, props } of drafts) {
    if (!state || timeline.segments[frame.sceneIndex]?.states.get(state.id) !== state) continue;
    for (const [name, given] of Object.entries(props)) {
      const kind = state.definition.props[name]!;
      const value = kind.parse(given);
      if (typeof value !== 'symbol')
        kind.codec!.encode(value, frame.values, state.offset + state.definition.slots[name]!);
    }
  }
}

const isAt = (a: Place | undefined, b: Place | undefined): boolean =>
  a !== undefined &&
  a.line === b?.line &&
  a.column === b.column &&
  a.file === b.file &&
  a.version === b.version;

/** The same nodes, with the drafts laid over them. A position holds its file's version, so a draft ends with that. */
export function withDrafts(
  nodes: readonly StoryNode[],
  drafts: readonly Draft[],
  portrait: boolean,
): StoryNode[] {
  return nodes.map((node) => {
    const changes = drafts.find(({ at }) => isAt(at, readPlace(node.source)))?.props;
    const laid = portrait ? { portrait: { ...(node.props.portrait as Props), ...changes } } : changes;
    const children = node.children && withDrafts(node.children, drafts, portrait);
    return { ...node, children, props: changes ? { ...node.props, ...laid } : node.props };
  });
}
