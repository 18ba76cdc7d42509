import { describeError, Report, useHold } from '@scenewright/core';
import { useEffect, type ComponentType, type ReactNode } from 'react';
import { Store, useStore } from './deck/store.ts';

interface OnDemand<Props> {
  (props: Props): ReactNode;
  /** Fetches its code ahead of its first render. It never rejects. */
  readonly load: () => Promise<void>;
}

/**
 * A component whose code loads when it is first rendered. Unlike with `lazy`, the engine's `ready` and exports wait for
 * it, a server renders nothing in its place, and a failure is a diagnostic.
 */
export function onDemand<Props extends object>(
  feature: string,
  importComponent: () => Promise<ComponentType<Props>>,
): OnDemand<Props> {
  const loaded = new Store<ComponentType<Props> | undefined>(undefined);
  let loading: Promise<void> | undefined;

  function onFailure(error: unknown): void {
    const message = `The code for ${feature} could not be loaded: ${describeError(error)}`;
    loaded.set(() => <Report code="module-failed" message={message} fix="Reload the page." />);
  }

  const load = () => (loading ??= importComponent().then((Component) => loaded.set(Component), onFailure));

  function Loader(props: Props): ReactNode {
    const Component = useStore(loaded);
    useHold(!Component);
    useEffect(() => void load(), []);
    return Component && <Component {...props} />;
  }
  return Object.assign(Loader, { load });
}
