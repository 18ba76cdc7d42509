import {
  diagnose,
  formatDiagnostic,
  limits,
  wrongParent,
  type Diagnostic,
  type ElementDefinition,
} from '@scenewright/compiler';
import { createContext, use, useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { sourceOf } from './source-positions.ts';

/** What elements tell of their changes. */
export interface Collector {
  /** Something in the story rendered, mounted or unmounted. */
  readonly changed: () => void;
  /** Treats changes among a DOM node's children as changes of the story. */
  readonly watch: (node: Node) => void;
}

/** Where elements make no sense: what they stand under, and who hears of them. */
export interface NoElements {
  readonly parent: string;
  /** It may return the function that withdraws the diagnostic. */
  readonly report: (diagnostic: Diagnostic) => (() => void) | undefined;
}

const outsideEngine: NoElements = {
  parent: 'anything but a SceneEngine',
  report: (diagnostic) => void console.error(formatDiagnostic(diagnostic)),
};

export const CollectorContext = createContext<Collector | NoElements>(outsideEngine);

/** True under `compileScenes`, which has no DOM. */
export const HeadlessContext = createContext(false);

export const DepthContext = createContext(0);

/** The `onElement` of the nearest `Slot`. */
export const SlotListenerContext = createContext<((definition: ElementDefinition) => void) | undefined>(
  undefined,
);

/** Tells the engine whenever a component that is read from the tree, and is no element, renders or goes. */
export function useChangesStory(): void {
  const collector = use(CollectorContext);
  useLayoutEffect(() => {
    if (!('changed' in collector)) return undefined;
    collector.changed();
    return collector.changed;
  });
}

export type ReportedProps = Partial<Readonly<Record<'id' | 'enabled' | 'portrait', unknown>>>;

/** Tells the engine whenever an element renders or goes. Returns whether to render its children. */
export function useReporting(definition: ElementDefinition, props: ReportedProps): boolean {
  const collector = use(CollectorContext);
  const onElement = use(SlotListenerContext);
  useLayoutEffect(() => {
    if ('changed' in collector) {
      collector.changed();
      onElement?.(definition);
      return collector.changed;
    }
    const id = typeof props.id === 'string' ? props.id : undefined;
    const place = { name: definition.name, id, source: sourceOf(props), parent: undefined };
    collector.report(diagnose(wrongParent(definition, collector.parent), place));
    return undefined;
  });
  // `portrait` can turn it back on, and only the compiler knows whether that applies.
  return 'changed' in collector && (props.enabled !== false || props.portrait !== undefined);
}

/** An element's children. It stops just past the depth limit, before React's own recursion overflows. */
export function Nested({ children }: { readonly children: ReactNode }): ReactNode {
  const depth = use(DepthContext);
  return depth < limits.depth && <DepthContext value={depth + 1}>{children}</DepthContext>;
}

const subscribeToNothing = () => () => undefined;

/** Whether a story's text is rendered where it was written: on a server, and while hydrating. */
export function useRendersInPlace(): boolean {
  const headless = use(HeadlessContext);
  return useSyncExternalStore(
    subscribeToNothing,
    () => headless,
    () => true,
  );
}
