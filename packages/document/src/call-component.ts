import React, { type ReactNode } from 'react';

/** A component has asked for something that only a running page has. */
export class HookError extends Error {}

/** The hooks whose result depends on nothing but their arguments. */
const PURE_HOOKS: Partial<Record<string, (argument: () => unknown) => unknown>> = {
  useMemo: (compute) => compute(),
  useCallback: (callback) => callback,
  useDebugValue: () => undefined,
};

const dispatcher = new Proxy(PURE_HOOKS, {
  get: (hooks, name: string) =>
    hooks[name] ??
    (() => {
      throw new HookError(name);
    }),
});

/** Where React's hooks look for the renderer that answers them. It is all that this package assumes of React's internals. */
const internals = (): { H: unknown } =>
  Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') as { H: unknown };

/** What a function component renders. Throws a `HookError`, with the hook's name, if it has state, effects or context. */
export function callComponent(component: (props: object) => unknown, props: object): ReactNode {
  const before = internals().H;
  internals().H = dispatcher;
  try {
    return component(props) as ReactNode;
  } finally {
    internals().H = before;
  }
}
