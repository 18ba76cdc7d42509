import type { CompiledSegment, Segment } from './compile/segment.ts';
import type { ElementDefinition } from './define-element.ts';
import type { Plugin } from './define-plugin.ts';
import type { Diagnostic } from './diagnostics.ts';
import type { Compilation } from './expand/compilation.ts';
import type { Dependency } from './expand/inputs.ts';
import type { KeyedStory } from './expand/key-states.ts';
import { liveElements, type LiveElement } from './sample/live-elements.ts';
import { readElement, type ElementValues } from './sample/read-element.ts';
import { createSampler, type Frame, type Sampler } from './sample/sampler.ts';

/** A scene's id and its span of the story, in progress. */
export interface SceneSpan {
  readonly id: string;
  readonly start: number;
  readonly end: number;
}

/** The story at one moment, by element id. Later samples do not change it. */
export interface Snapshot extends Omit<Frame, 'values' | 'mix'> {
  /** The scene that owns this progress; `undefined` in a story with no scenes. */
  readonly sceneId: string | undefined;
  /** An element by full id, or `undefined` while its presence is zero. */
  get(id: string): ElementValues | undefined;
  /** The full ids of the elements that are present. */
  ids(): string[];
}

/** A compiled story. */
export interface Timeline {
  readonly scenes: readonly SceneSpan[];
  readonly diagnostics: readonly Diagnostic[];
  /** For each scene, its elements, pacing and assets. */
  readonly segments: readonly Segment[];
  readonly plugins: readonly Plugin[];
  /** The kinds of element that it holds. */
  readonly definitions: ReadonlySet<ElementDefinition>;
  /** What it depends on besides the story: compile again when one of these changes. */
  readonly reads: ReadonlySet<Dependency>;
  sample(progress: number, clock?: number): Snapshot;
  /** A sampler with its own buffer, for drawing. `report` hears of pacing functions that fail while playing. */
  createSampler(report?: (diagnostic: Diagnostic) => void): Sampler;
  /** The elements of a scene and of the next, paired. The same array while the same scene is asked for. */
  elementsAt(sceneIndex: number): readonly LiveElement[];
}

export function createTimeline(
  segments: readonly CompiledSegment[],
  { bufferLength, definitions }: KeyedStory,
  { diagnostics, registry, inputs }: Compilation,
): Timeline {
  const record = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  let snapshotSampler: Sampler | undefined;
  const statesAt = (index: number) =>
    segments[Math.min(index, segments.length - 1)]?.states ?? new Map<string, never>();
  let latest: Snapshot | undefined;
  let live: { sceneIndex: number; elements: LiveElement[] } | undefined;

  function elementsAt(sceneIndex: number): readonly LiveElement[] {
    if (live?.sceneIndex !== sceneIndex) {
      const timed = segments[sceneIndex]?.numbers.schedules;
      live = { sceneIndex, elements: liveElements(statesAt(sceneIndex), statesAt(sceneIndex + 1), timed) };
    }
    return live.elements;
  }

  function sample(progress: number, clock = 0): Snapshot {
    const ownSampler = (snapshotSampler ??= createSampler(segments, bufferLength, record));
    const frame = ownSampler.sample(progress, clock);
    const { sceneIndex } = frame;

    // Snapshots share one buffer, so an older one samples again before it reads.
    function presenceAt(offset: number): number {
      if (latest !== snapshot) ownSampler.sample(progress, clock);
      latest = snapshot;
      return frame.values[offset]!;
    }

    const snapshot: Snapshot = {
      progress: frame.progress,
      sceneId: segments[sceneIndex]?.id,
      sceneIndex,
      sceneProgress: frame.sceneProgress,
      clock: frame.clock,
      get(id) {
        let from = statesAt(sceneIndex).get(id);
        let to = statesAt(sceneIndex + 1).get(id);
        if (from && to && from.offset !== to.offset) {
          if (presenceAt(from.offset) > 0.5) to = undefined;
          else from = undefined;
        }
        const state = from ?? to;
        return state && presenceAt(state.offset) > 0 ? readElement(frame, { from, to }) : undefined;
      },
      ids() {
        const present = elementsAt(sceneIndex).filter(({ offset }) => presenceAt(offset) > 0);
        return [...new Set(present.map(({ id }) => id))];
      },
    };
    return (latest = snapshot);
  }

  return {
    scenes: segments.map(({ id, start, end }) => ({ id, start, end })),
    diagnostics,
    segments,
    plugins: [...registry.plugins],
    definitions,
    reads: inputs.dependencies,
    sample,
    createSampler: (report = record) => createSampler(segments, bufferLength, report),
    elementsAt,
  };
}
