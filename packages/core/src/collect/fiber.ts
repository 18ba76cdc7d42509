import type { Props } from '@scenewright/compiler';
import type { Context } from 'react';

/**
 * The part of React's internal tree that we read, and never write. It is the only place that holds the key
 * and the order of elements that components return. All that we assume of it is in this file.
 */
export interface Fiber {
  readonly tag: number;
  readonly type: unknown;
  readonly key: string | null;
  readonly memoizedProps: Props;
  readonly memoizedState: unknown;
  readonly stateNode: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly _debugStack?: Error | null;
}

const ROOT = 3;
const PORTAL = 4;
const HOST_ELEMENT = 5;
const HOST_TEXT = 6;
const PROVIDER = 10;
const SUSPENSE = 13;
const OFFSCREEN = 22;

export const isDom = ({ tag }: Fiber): boolean => tag === HOST_ELEMENT || tag === HOST_TEXT;

/** Whether it is the node of one of a stage's layers. */
export const isLayer = ({ tag, memoizedProps }: Fiber): boolean =>
  tag === HOST_ELEMENT && String(memoizedProps.className).startsWith('sw-layer ');

export const isSuspended = (fiber: Fiber): boolean => fiber.tag === SUSPENSE && fiber.memoizedState !== null;

/** Whether it holds the content of a suspended boundary or of a hidden `Activity`. */
export const isHidden = (fiber: Fiber): boolean => fiber.tag === OFFSCREEN && fiber.memoizedState !== null;

export const contextProvidedBy = (fiber: Fiber): Context<unknown> | undefined =>
  fiber.tag === PROVIDER ? (fiber.type as Context<unknown>) : undefined;

export const portalContainerOf = (fiber: Fiber): unknown =>
  fiber.tag === PORTAL ? (fiber.stateNode as { containerInfo: unknown }).containerInfo : undefined;

/** The fibers above a class component, innermost first. Empty in server rendering, which has none. */
export function ancestorsOf(instance: object): Fiber[] {
  const ancestors: Fiber[] = [];
  const own = (instance as { _reactInternals?: Partial<Fiber> })._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) ancestors.push(fiber);
  return ancestors;
}

/**
 * The committed fiber of a mounted class component. React keeps two copies of each fiber and links an
 * instance to either, so the sure way is down from the root along the instance's ancestors.
 */
export function committedFiberOf(instance: object): Fiber | undefined {
  const path = ancestorsOf(instance).reverse();
  const root = path.shift();
  if (root?.tag !== ROOT) return undefined;

  function childOf(parent: Fiber | undefined, matches: (child: Fiber) => boolean): Fiber | undefined {
    let child = parent?.child;
    while (child && !matches(child)) child = child.sibling;
    return child ?? undefined;
  }

  let fiber: Fiber | undefined = (root.stateNode as { current: Fiber }).current;
  for (const step of path) {
    fiber = childOf(fiber, (child) => child === step || (child as { alternate?: Fiber }).alternate === step);
  }
  return childOf(fiber, (child) => child.stateNode === instance);
}

/** A key as it was written: `Children.map` and `toArray` prefix and escape keys, and number those with none. */
export function authoredKey({ key }: Pick<Fiber, 'key'>): string | undefined {
  if (!key?.startsWith('.')) return key ?? undefined;
  if (/^(\.[\da-z]{1,2}(:[\da-z]+)*)+$/.test(key)) return undefined;
  const [, escaped] = /^.*[.:]\$([^:]*)$/.exec(key) ?? [];
  return escaped?.replace(/=[02]/g, (code) => (code === '=0' ? '=' : ':')) ?? key;
}
