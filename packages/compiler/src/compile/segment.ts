import type { Place } from '../diagnostics.ts';
import type { KeyedStory } from '../expand/key-states.ts';
import type { SceneNode } from '../expand/read-scenes.ts';
import type { States } from '../expand/scene-states.ts';
import type { AssetLoader } from '../kinds/prop-kind.ts';
import type { Pacing } from '../progress-manager.ts';
import { sameItems } from '../same-items.ts';
import type { ElementState } from '../story.ts';
import {
  compileTracks,
  createScratchBuffers,
  skipSegment,
  type SegmentTracks,
  type ScratchBuffers,
} from './compile-tracks.ts';
import { moveWindows, type MoveWindows } from './windows.ts';

/** A file that a scene shows, and the element and prop that name it. */
export interface AssetUse {
  readonly url: string;
  readonly loader: AssetLoader;
  readonly state: ElementState;
  readonly prop: string;
}

/** A scene, its span of the story, and its move to the next scene. */
export interface Segment {
  readonly id: string;
  readonly title: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly pacing: Pacing;
  /** The scene's elements by full id, parents before their children. */
  readonly states: States;
  readonly assets: readonly AssetUse[];
  /** Whether any of its elements has a `hover`. */
  readonly hasHover?: boolean;
}

/** A segment with what only the sampler needs. */
export interface CompiledSegment extends Segment {
  readonly numbers: SegmentTracks;
  readonly windows: MoveWindows;
  /** All that `numbers` follow from: this scene's states and its neighbours', and the windows. */
  readonly madeOf: readonly unknown[];
  readonly pacingPlace: Place;
  /** The seconds that `animationTimeScale` has added to the clock before this segment. */
  readonly clockOffset: number;
  /** Where shared elements cut under reduced motion: between the old elements going and the new coming. */
  readonly cutAt: number;
}

function assetsOf(states: readonly ElementState[]): AssetUse[] {
  const uses: AssetUse[] = [];
  for (const state of states) {
    for (const prop of state.definition.assetNames) {
      const value = state.props[prop] as string | readonly string[] | undefined;
      if (value === undefined) continue;
      const loader = state.definition.props[prop]!.loader!;
      for (const url of [value].flat()) uses.push({ url, loader, state, prop });
    }
  }
  return uses;
}

/** One segment for each scene. The last scene moves to itself, and so stays still. */
export function compileSegments(
  scenes: readonly SceneNode[],
  keyed: KeyedStory,
  earlier: readonly CompiledSegment[] = [],
): CompiledSegment[] {
  const { states } = keyed;
  const unchanged = new Map(earlier.map((segment) => [segment.states, segment]));
  let scratch: ScratchBuffers | undefined;
  let lastCompiled = -1;

  function compile(index: number, next: number, windows: MoveWindows): SegmentTracks {
    scratch ??= createScratchBuffers(keyed);
    if (lastCompiled !== index - 1) skipSegment(scratch, states[index - 1]!, states[index]!, windows);
    lastCompiled = index;
    return compileTracks(scratch, states[index]!, states[next]!, windows);
  }

  const totalUnits = scenes.reduce((sum, { pacing }) => sum + pacing.scrollUnits, 0);
  let units = 0;
  let seconds = 0;
  return scenes.map(({ id, props, pacing, pacingPlace }, index) => {
    const next = Math.min(index + 1, scenes.length - 1);
    const windows = moveWindows(props, scenes[next]!.props, pacing.hold);
    const madeOf = [
      states[index - 1],
      states[index],
      states[next],
      ...windows.shared,
      ...windows.exit,
      ...windows.enter,
    ];
    const before = unchanged.get(states[index]!);
    const start = units / totalUnits;
    const clockOffset = seconds;
    units += pacing.scrollUnits;
    seconds += pacing.animationTimeScale;
    return {
      id,
      title: props.title,
      start,
      end: units / totalUnits,
      pacing,
      pacingPlace,
      clockOffset,
      windows,
      cutAt: (windows.exit[0] + windows.exit[1] + windows.enter[0] + windows.enter[1]) / 4,
      states: states[index]!,
      hasHover: before?.hasHover ?? states[index]!.list.some(({ node }) => node.hover),
      assets: before?.assets ?? assetsOf(states[index]!.list),
      numbers: before && sameItems(before.madeOf, madeOf) ? before.numbers : compile(index, next, windows),
      madeOf,
    };
  });
}

/** The index of the segment that owns `progress`. */
export function segmentAt(segments: readonly { readonly start: number }[], progress: number): number {
  let low = 0;
  let high = segments.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (segments[middle]!.start <= progress) low = middle;
    else high = middle - 1;
  }
  return low;
}
