import type { ElementState } from '@scenewright/core';
import { useEngine, type Engine, type SampledFrame } from '@scenewright/core/tooling';
import { useLayoutEffect, type RefObject } from 'react';
import { useSlide, type SlideState } from '../deck/slide-state.ts';
import { startOfStep, stopsIn, timeOfStep } from '../deck/step-timing.ts';

type Props = ElementState['props'];

/** How something with no `enter` of its own comes in: a region from a little lower, and a solid from a little smaller. */
function defaultEnter({ props }: ElementState): Props {
  if (typeof props.y === 'number' && typeof props.h === 'number') return { y: props.y + 0.025 };
  const { scale } = props;
  if (Array.isArray(scale)) return { scale: scale.map((part: number) => part * 0.8) };
  return typeof scale === 'number' ? { scale: scale * 0.8 } : {};
}

/** Takes an element's numbers `away` of the way back to `enter`. */
function pullBack(
  { edits }: Engine,
  values: Float64Array,
  state: ElementState,
  enter: Props,
  away: number,
): void {
  const { definition, offset } = state;
  const start = new Float64Array(definition.width);
  for (const { name, slot, codec } of definition.numeric) {
    if (enter[name] === undefined) continue;
    codec.encode(enter[name], start, slot);
    for (let part = slot; part < slot + codec.width; part++)
      edits.set(
        values,
        offset + part,
        values[offset + part]! + (start[part]! - values[offset + part]!) * away,
      );
  }
}

interface MoveInProps {
  /** The step's own element. */
  readonly node: RefObject<Element | null>;
  /** The function that the step has given its scene elements as `enabled`, by which they are found in the story. */
  readonly mark: () => boolean;
}

function moveIn(engine: Engine, slide: SlideState, { node, mark }: MoveInProps, sampled: SampledFrame): void {
  const { frame, timeline } = sampled;
  const states = timeline.segments[frame.sceneIndex]?.states;
  if (!states || !node.current || !slide.near.get()) return;
  const timing = [slide.stepsBefore(node.current) + 1, slide.stepCount.get(), stopsIn(states)] as const;
  const start = startOfStep(...timing);
  const left = 1 - Math.max((frame.sceneProgress - start) / (timeOfStep(...timing) - start), 0);
  // A recompilation may lag behind a step back, so before its start they are still hidden here.
  if (!(left > 1e-6)) return;

  // A part of a diagram or chart cuts in, since the whole is laid out anew with it.
  const isMarked = ({ node, parent }: ElementState) =>
    node.authored.enabled === mark && !parent?.definition.expand;
  const isInStep = (state: ElementState | undefined): boolean =>
    state !== undefined && (isMarked(state) || isInStep(state.parent));
  for (const state of states.values()) {
    // A setting, such as a camera, has nothing to fade.
    if (state.definition.setting !== undefined || !isInStep(state)) continue;
    engine.edits.set(frame.values, state.offset, frame.values[state.offset]! * (1 - left ** 2));
    const enter = state.node.enter ?? (isMarked(state) ? defaultEnter(state) : undefined);
    if (enter && !engine.surface.reducedMotion.value) pullBack(engine, frame.values, state, enter, left ** 3);
  }
}

type Patch = (sampled: SampledFrame) => void;

const patchesByEngine = new WeakMap<Engine, Set<Patch>>();

/** They run in a tool, which tells the views that numbers may change while the story stands still. */
function patchesOf(engine: Engine): Set<Patch> {
  const known = patchesByEngine.get(engine);
  if (known) return known;
  const patches = new Set<Patch>();
  patchesByEngine.set(engine, patches);
  engine.attach({
    patchFrame: (sampled) => patches.forEach((patch) => patch(sampled)),
    detach: () => void patchesByEngine.delete(engine),
  });
  return patches;
}

/** Brings a step's scene elements in over the first half of its share of the slide, so that they scrub and export. */
export function MoveIn({ node, mark }: MoveInProps): null {
  const engine = useEngine('Step');
  const slide = useSlide()!;
  useLayoutEffect(() => {
    engine.invalidate();
    const patch: Patch = (sampled) => moveIn(engine, slide, { node, mark }, sampled);
    const patches = patchesOf(engine).add(patch);
    return () => void patches.delete(patch);
  }, [engine, slide, node, mark]);
  useLayoutEffect(() => slide.addPlayedStep(node.current!), [slide, node]);
  return null;
}
