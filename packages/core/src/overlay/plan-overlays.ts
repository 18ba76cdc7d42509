import type { ElementState, Timeline } from '@scenewright/compiler';
import type { ComponentType } from 'react';
import { sameValue } from '../base/same-value.ts';
import { presentationOf, type OverlayProps } from '../collect/define-element.tsx';
import { sceneContentDefinition } from '../collect/scene-content.ts';
import { isFilm, isMapOf } from '../elements/film/is-film.ts';
import { TextBox } from '../elements/text-box.ts';

/** One version of a box: its content through the scenes in which that content stays the same. */
export interface BoxVersion {
  readonly kind: 'text' | 'film' | 'scene';
  readonly key: string;
  readonly id: string;
  readonly states: { readonly sceneIndex: number; readonly state: ElementState }[];
  /** All the versions of its box, this one too. */
  readonly versions: readonly BoxVersion[];
}

/** An element that brings its own overlay component. */
export interface PlannedOverlay {
  readonly kind: 'element';
  readonly key: string;
  readonly id: string;
  readonly Component: ComponentType<OverlayProps>;
}

export interface OverlayPlan {
  /** In story order, which is the order for screen readers. */
  readonly entries: readonly (BoxVersion | PlannedOverlay)[];
  /** For each scene, the version of each of its boxes by id. */
  readonly scenes: readonly ReadonlyMap<string, BoxVersion>[];
  /** Every box's versions, by key. */
  readonly versions: ReadonlyMap<string, BoxVersion>;
  /** For each scene, its elements that bring their own. */
  readonly elementOverlays: readonly (readonly PlannedOverlay[])[];
  /** Whether any box is in more than one scene. */
  readonly shares: boolean;
  /** Whether any box is `behind`. */
  readonly hasBehind: boolean;
}

function kindOf({ definition, parent }: ElementState): BoxVersion['kind'] | undefined {
  if (definition === TextBox.definition) return 'text';
  if (definition === sceneContentDefinition) return 'scene';
  return isFilm(definition) && !(parent && isMapOf(parent)) ? 'film' : undefined;
}

/** Whether a version goes on into a later scene, where its box has this state. */
function continues(
  { kind, states }: BoxVersion,
  { definition, props }: ElementState,
  sceneIndex: number,
): boolean {
  const last = states.at(-1)!;
  if (definition !== last.state.definition || props.behind !== last.state.props.behind) return false;
  return kind === 'film'
    ? last.sceneIndex === sceneIndex - 1 && sameValue(last.state.props.src, props.src)
    : sameValue(last.state.props.children, props.children, 'ignore-functions');
}

function planOverlays({ segments, definitions }: Timeline): OverlayPlan {
  const entries: (BoxVersion | PlannedOverlay)[] = [];
  const boxes = new Map<string, BoxVersion[]>();
  const known = new Set<string>();
  const elementOverlays = segments.map((): PlannedOverlay[] => []);
  const shown = new Set(
    [...definitions].filter(
      (definition) => definition.content ?? presentationOf(definition).overlay ?? isFilm(definition),
    ),
  );

  function versionFor(state: ElementState, kind: BoxVersion['kind'], sceneIndex: number): BoxVersion {
    const versions = boxes.get(state.id) ?? [];
    const last = versions.at(-1);
    if (last && continues(last, state, sceneIndex)) return last;
    const version: BoxVersion = {
      kind,
      key: `${state.id} ${versions.length}`,
      id: state.id,
      states: [],
      versions,
    };
    versions.push(version);
    boxes.set(state.id, versions);
    entries.push(version);
    return version;
  }

  const scenes = segments.map(({ states }, sceneIndex) => {
    const versions = new Map<string, BoxVersion>();
    for (const state of shown.size > 0 ? states.values() : []) {
      const { id, definition } = state;
      if (!shown.has(definition)) continue;
      const Component = presentationOf(definition).overlay;
      const kind = kindOf(state);
      if (kind) {
        const version = versionFor(state, kind, sceneIndex);
        version.states.push({ sceneIndex, state });
        versions.set(id, version);
      } else if (Component) {
        const overlay: PlannedOverlay = { kind: 'element', key: `${definition.name}:${id}`, id, Component };
        elementOverlays[sceneIndex]!.push(overlay);
        if (!known.has(overlay.key)) entries.push(overlay);
        known.add(overlay.key);
      }
    }
    return versions;
  });
  const shares = [...boxes.values()].some(
    (versions) => versions.length > 1 || versions[0]!.states.length > 1,
  );
  const all = [...boxes.values()].flat();
  const hasBehind = all.some(({ states }) => states[0]!.state.props.behind);
  const versions = new Map(all.map((version) => [version.key, version]));
  return { entries, scenes, versions, elementOverlays, shares, hasBehind };
}

const plans = new WeakMap<Timeline, OverlayPlan>();

export function overlayPlanOf(timeline: Timeline): OverlayPlan {
  if (!plans.has(timeline)) plans.set(timeline, planOverlays(timeline));
  return plans.get(timeline)!;
}

/** The index of the last item that begins at or before `position`, or 0. */
function lastBegun<Item>(
  items: readonly Item[],
  position: number,
  beginningOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (beginningOf(items[middle]!) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A version's appearance in the scene nearest to `position`. */
export function nearestOf({ states }: BoxVersion, position: number): BoxVersion['states'][number] {
  const index = lastBegun(states, position, ({ sceneIndex }) => sceneIndex);
  const [before, after = before] = [states[index]!, states[index + 1]];
  return after.sceneIndex - position < position - before.sceneIndex ? after : before;
}

/** The version of its box that is mounted as live DOM at `position`. The others are still copies. */
export function liveVersionOf({ versions }: BoxVersion, position: number): BoxVersion {
  const index = lastBegun(versions, position, ({ states }) => states[0]!.sceneIndex);
  const [before, after = before] = [versions[index]!, versions[index + 1]];
  const apart = (version: BoxVersion) => Math.abs(nearestOf(version, position).sceneIndex - position);
  return apart(after) < apart(before) ? after : before;
}
