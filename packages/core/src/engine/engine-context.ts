import {
  createContext,
  use,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type RefObject,
} from 'react';
import type { Engine, SampledFrame } from './engine.ts';
import type { Emitter, Signal } from '../base/signal.ts';
import type { LayerName } from './surface.ts';

/** What every component that makes DOM takes. */
export interface DomProps {
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

export const EngineContext = createContext<Engine | undefined>(undefined);

/** Inside an element's own overlay, the frames that it is near enough to hear. */
export const FramesContext = createContext<Emitter<SampledFrame> | undefined>(undefined);

export function useEngine(user: string): Engine {
  const engine = use(EngineContext);
  if (!engine) throw new Error(`${user} must be used inside a SceneEngine, SceneReel or ScrollStory.`);
  return engine;
}

export function useSignal<Value>(signal: Signal<Value>): Value {
  return useSyncExternalStore(
    signal.subscribe,
    () => signal.value,
    () => signal.initial,
  );
}

/**
 * Calls `listener` with the current frame now and with each later one that reaches it, without rendering. What
 * it throws is thrown by its component, and so stops neither the frame nor the other listeners.
 */
export function useFrames(engine: Engine | undefined, listener: (sampled: SampledFrame) => void): void {
  const [failure, setFailure] = useState<{ error: unknown }>();
  const frames = use(FramesContext) ?? engine?.frames;
  useLayoutEffect(() => {
    if (engine?.sampled) listener(engine.sampled);
    return frames?.subscribe((sampled) => {
      try {
        listener(sampled);
      } catch (error) {
        setFailure({ error });
      }
    });
  }, [engine, frames, listener]);
  if (failure) throw failure.error;
}

/** A parent that has a height, though it holds nothing but layers, was sized for them: they should fill it. */
function confineToParent({ parentElement: parent }: HTMLElement): void {
  if (!parent || parent === document.body || parent.clientHeight === 0) return;
  const onlyLayers = [...parent.children].every((child) => child.matches('.sw-layer,template'));
  if (onlyLayers && getComputedStyle(parent).position === 'static') parent.style.position = 'relative';
}

/** A ref for the node of one of the engine's layers. */
export function useLayer(engine: Engine, name: LayerName): RefObject<HTMLDivElement | null> {
  const node = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    confineToParent(node.current!);
    return engine.surface.attach(name, node.current!);
  }, [engine, name]);
  return node;
}

export const classes = (own: string, given: string | undefined): string => (given ? `${own} ${given}` : own);
