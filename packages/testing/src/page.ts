import type { Diagnostic, SceneEngineHandle } from '@scenewright/core';
import {
  createElement,
  StrictMode,
  useLayoutEffect,
  useReducer,
  type ComponentType,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

declare global {
  interface Window {
    engine: SceneEngineHandle | null;
    diagnostics: Diagnostic[];
    /** Renders the fixture again with these props. */
    render(props?: object): void;
    unmount(): void;
  }
}

/** Spread it on a fixture's engine, to give tests `window.engine` and `window.diagnostics`. */
export const probe = {
  ref(handle: SceneEngineHandle | null): void {
    window.engine = handle;
  },
  onDiagnostic(diagnostic: Diagnostic): void {
    window.diagnostics.push(diagnostic);
  },
};

/**
 * `StrictMode` as at the root of an app. React mounts effects twice only under a `StrictMode` that is the root or
 * was there already, so this one takes its children in a second commit.
 */
export function Strict({ children }: { readonly children: ReactNode }): ReactNode {
  const [isMounted, mount] = useReducer(() => true, false);
  useLayoutEffect(() => mount(), []);
  return createElement(StrictMode, null, isMounted && children);
}

/** Mounts the fixture that the URL names. */
export function mountFixture(fixtures: Record<string, ComponentType<object>>): void {
  const query = new URLSearchParams(location.search);
  const Fixture = fixtures[query.get('fixture')!];
  if (!Fixture) throw new Error(`There is no fixture called ${query.get('fixture')}.`);
  const root = createRoot(document.querySelector('#root')!);
  window.diagnostics = [];
  window.render = (props) => flushSync(() => root.render(createElement(Fixture, props)));
  window.unmount = () => flushSync(() => root.render(null));
  window.render(JSON.parse(query.get('props') ?? '{}'));
}
