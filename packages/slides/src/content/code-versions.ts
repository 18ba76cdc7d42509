import { use, useLayoutEffect, type RefObject } from 'react';
import { inDocumentOrder, useSlide, type CodeVersion } from '../deck/slide-state.ts';
import { Store, useStore } from '../deck/store.ts';
import { useSteps } from '../deck/use-steps.ts';
import { StepShownContext } from './step.tsx';

const NO_SLIDE = new Store<readonly CodeVersion[]>([]);

interface Turn {
  /** The place of the first version, if this is a later one. */
  readonly stack: Element | undefined;
  readonly isCurrent: boolean;
  /** How many of the steps that were asked for have been taken. */
  readonly taken: number;
}

/**
 * Lets the code that shares an id on one slide take turns. A later version comes with the `Step` that it stands in, or
 * else with a step of its own, and `steps` more follow.
 */
export function useCodeVersion(id: string | undefined, node: RefObject<Element | null>, steps: number): Turn {
  const all = useSlide()?.codeVersions;
  const versions = useStore(all ?? NO_SLIDE).filter((version) => version.id === id);
  const order = versions.findIndex((version) => version.ref === node);
  const earlier = versions[order - 1]?.node;
  const ownSteps =
    earlier && versions[order]!.node.closest('[data-sw-step]')?.contains(earlier) !== false ? 1 : 0;
  const taken = useSteps(node, ownSteps + steps) - ownSteps;
  const isReached = use(StepShownContext) && taken >= 0;
  useLayoutEffect(() => {
    if (!all || !id) return undefined;
    const version = { id, ref: node, node: node.current!, isReached };
    all.set([...all.get(), version].sort(inDocumentOrder));
    return () => all.set(all.get().filter((other) => other !== version));
  }, [all, id, node, isReached]);
  const current = Math.max(
    versions.findLastIndex((version) => version.isReached),
    0,
  );
  return {
    stack: earlier && versions[0]!.node,
    isCurrent: order < 0 || order === current,
    taken: Math.max(taken, 0),
  };
}
