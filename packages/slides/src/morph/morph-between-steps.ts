import { allOf, moveOf, type Engine } from '@scenewright/core/tooling';
import type { SlideState } from '../deck/slide-state.ts';
import { layerFor, namedIn, twinsOf, type NamedElements } from './twins.ts';

const TIMING = { duration: 650, easing: 'cubic-bezier(.55,0,.3,1)', fill: 'both' } as const;

/**
 * Plays a morph whenever a name passes from one element of `sheet` to another, as it does between versions of some
 * code. Like the other steps of a slide's content it takes its own time, as an animation that exports can drive.
 */
export function morphBetweenSteps(engine: Engine, slide: SlideState, sheet: Element): () => void {
  let known: NamedElements | undefined;
  let stopPlaying: (() => void) | undefined;

  function stop(): void {
    stopPlaying?.();
    stopPlaying = undefined;
  }

  function isStill(): boolean {
    const frame = engine.sampled?.frame;
    if (!frame || frame.sceneIndex < 0 || !slide.current.get() || engine.capture.printing.value) return false;
    // A preview shows where a step leads, not the way there.
    if (sheet.closest('.sw-preview')) return false;
    const { u, reducedMotion } = moveOf(frame);
    const isLast = frame.sceneIndex === engine.sampled!.timeline.segments.length - 1;
    return (u === 0 || isLast) && !reducedMotion && !document.documentElement.hasAttribute('data-sw-still');
  }

  function compare(): void {
    const before = known;
    known = namedIn(sheet);
    const twins = before ? twinsOf(before, known) : [];
    if (twins.length === 0) return;
    stop();
    if (!isStill()) return;
    const layer = layerFor(twins)!;
    const animation = layer.node.animate({ '--sw-t': [0, 1] }, TIMING);
    animation.onfinish = stop;
    stopPlaying = () => {
      animation.onfinish = null;
      layer.dispose();
    };
  }

  const changes = new MutationObserver(compare);
  changes.observe(sheet, { subtree: true, childList: true, attributeFilter: ['data-morph', 'data-sw-step'] });
  // After React's commit, in the middle of which the versions have not yet found each other.
  queueMicrotask(compare);
  return allOf(
    engine.frames.subscribe(() => stopPlaying && !isStill() && stop()),
    () => changes.disconnect(),
    stop,
  );
}
