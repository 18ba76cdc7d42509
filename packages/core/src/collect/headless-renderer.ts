// eslint-disable-next-line no-restricted-imports -- This runs in Node, on the installed React, and never in a page.
import { Activity, createContext, createElement, Suspense, type ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot, DefaultEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import { isSuspended, type Fiber } from './fiber.ts';
import { HeadlessContext } from './reporting.tsx';

interface Root {
  readonly current: Fiber;
}

interface Container {
  onCommit(): void;
}

/** The calls that we make; the published types trail the library. */
interface Reconciler {
  createContainer(...settings: unknown[]): Root;
  updateContainer(element: ReactNode, root: Root): void;
  updateContainerSync(element: ReactNode, root: Root): void;
  flushSyncWork(): void;
}

const nothing = () => null;

/** A renderer with no output: React's own tree is all that we want. */
function createHeadlessReconciler(): Reconciler {
  const hostContext = {};
  let priority: number = NoEventPriority;
  const inert = `prepareForCommit preparePortalMount appendInitialChild finalizeInitialChildren shouldSetTextContent
    appendChild appendChildToContainer insertBefore insertInContainerBefore removeChild removeChildFromContainer
    commitUpdate commitTextUpdate hideInstance hideTextInstance unhideInstance unhideTextInstance clearContainer
    detachDeletedInstance trackSchedulerEvent resolveEventType shouldAttemptEagerTransition maySuspendCommit
    maySuspendCommitOnUpdate maySuspendCommitInSyncRender startSuspendingCommit waitForCommitToBeReady
    suspendOnActiveViewTransition getSuspendedCommitReason requestPostPaintCallback getPublicInstance`;
  const host = {
    ...Object.fromEntries(inert.split(/\s+/).map((name) => [name, nothing])),
    supportsMutation: true,
    supportsMicrotasks: true,
    isPrimaryRenderer: false,
    noTimeout: -1,
    NotPendingTransition: null,
    HostTransitionContext: createContext(null),
    scheduleMicrotask: queueMicrotask,
    // React delays a commit to keep fallbacks from flickering; nobody is watching here.
    scheduleTimeout: (work: () => void) => setTimeout(work),
    cancelTimeout: clearTimeout,
    createInstance: () => ({}),
    createTextInstance: () => ({}),
    getRootHostContext: () => hostContext,
    getChildHostContext: () => hostContext,
    resolveEventTimeStamp: () => -1,
    getCurrentUpdatePriority: () => priority,
    setCurrentUpdatePriority: (next: number) => (priority = next),
    resolveUpdatePriority: () => priority || DefaultEventPriority,
    bindToConsole: (method: 'log', args: unknown[]) => console[method].bind(console, ...args),
    resetAfterCommit: (container: Container) => container.onCommit(),
  };
  return (createReconciler as unknown as (config: object) => Reconciler)(host);
}

let reconciler: Reconciler | undefined;

function find(fiber: Fiber | null, matches: (fiber: Fiber) => boolean): Fiber | undefined {
  for (; fiber; fiber = fiber.sibling) {
    const found = matches(fiber) ? fiber : find(fiber.child, matches);
    if (found) return found;
  }
  return undefined;
}

/**
 * Renders a tree with no DOM, waits for its lazy parts, and hands `read` the first fiber of type `top`.
 * The tree is inside a hidden `Activity`, so that, as in server rendering, its effects never run.
 */
export async function renderHeadless<Result>(
  tree: ReactNode,
  top: unknown,
  timeoutMs: number,
  read: (fiber: Fiber) => Result,
): Promise<Result> {
  const renderer = (reconciler ??= createHeadlessReconciler());
  let timer: ReturnType<typeof setTimeout> | undefined;
  let root!: Root;
  const findTop = () => find(root.current, ({ type }) => type === top);
  try {
    await new Promise<void>((resolve, reject) => {
      const container: Container = {
        // React switches to the new tree just after this call.
        onCommit: () =>
          queueMicrotask(() => {
            if (!findTop()) return;
            if (!find(root.current, isSuspended)) resolve();
            timer ??= setTimeout(resolve, timeoutMs);
          }),
      };
      root = renderer.createContainer(
        container,
        ConcurrentRoot,
        null,
        false,
        null,
        '',
        reject,
        nothing,
        nothing,
        nothing,
      );
      const provided = createElement(HeadlessContext, { value: true }, createElement(Suspense, null, tree));
      renderer.updateContainer(createElement(Activity, { mode: 'hidden', children: provided }), root);
    });
    return read(findTop()!);
  } finally {
    clearTimeout(timer);
    renderer.updateContainerSync(null, root);
    renderer.flushSyncWork();
  }
}
