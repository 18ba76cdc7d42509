import { defineKind, INVALID, type AssetLoader, type KindOf, type KindOptions } from './prop-kind.ts';

/** A string. A number is taken as its digits. */
export function text<const Options extends KindOptions<string>>(
  options: Options,
): KindOf<string | number, string, Options> {
  return defineKind<string | number, string, Options>(
    {
      kind: 'text',
      expected: 'text',
      parse: (value) => (typeof value === 'string' || Number.isFinite(value) ? String(value) : INVALID),
    },
    options,
  );
}

/** `true` or `false`. */
export function flag<const Options extends KindOptions<boolean>>(
  options: Options,
): KindOf<boolean, boolean, Options> {
  return defineKind<boolean, boolean, Options>(
    {
      kind: 'flag',
      expected: 'true or false',
      parse: (value) => (typeof value === 'boolean' ? value : INVALID),
    },
    options,
  );
}

/** One of a fixed list of names. */
export function choice<const Name extends string, const Options extends KindOptions<NoInfer<Name>>>(
  names: readonly Name[],
  options: Options,
): KindOf<Name, Name, Options> {
  return defineKind<Name, Name, Options>(
    {
      kind: 'choice',
      expected: `one of ${names.map((name) => `"${name}"`).join(', ')}`,
      hint: { options: names },
      parse: (value) => (names.includes(value as Name) ? (value as Name) : INVALID),
    },
    options,
  );
}

/** A function that the player calls, such as `onClick`. */
export function callback<Callback extends (...args: never[]) => unknown>(options: {
  readonly about: string;
}): KindOf<Callback, Callback, object> {
  return defineKind<Callback, Callback, typeof options>(
    {
      kind: 'callback',
      expected: 'a function',
      callable: true,
      parse: (value) => (typeof value === 'function' ? (value as Callback) : INVALID),
    },
    options,
  );
}

/** Whether a value can be a URL: any text that is not blank. */
export const isUrl = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** The URL of a file, which the player loads with `loader` ahead of the scene that shows it. */
export function asset<const Options extends KindOptions<string> & { readonly loader: AssetLoader }>(
  options: Options,
): KindOf<string, string, Options> {
  return defineKind<string, string, Options>(
    {
      kind: 'asset',
      expected: 'a URL',
      loader: options.loader,
      parse: (value) => (isUrl(value) ? value : INVALID),
    },
    options,
  );
}
