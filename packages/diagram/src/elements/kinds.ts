import {
  parseUrl,
  callback,
  colorOnDemand,
  defineKind,
  INVALID,
  vector3,
  type Vector2,
  type Vector3,
} from '@scenewright/core';

export interface Described {
  readonly about: string;
}

/** A light round an element. Without a colour it takes that of the element, or the theme's accent. */
export interface Glow {
  readonly intensity: number;
  readonly color?: string | undefined;
}

/** The pointer on a node. */
export interface DiagramEvent {
  /** The node's full id: `diagram/node`. */
  readonly id: string;
  readonly nativeEvent: MouseEvent;
}

const anyColor = /* @__PURE__ */ colorOnDemand({ about: 'Any CSS colour.' });
const anyVector = /* @__PURE__ */ vector3({ about: 'Any vector.' });

function parseGlow(value: unknown): Glow | typeof INVALID {
  if (typeof value === 'boolean') return { intensity: value ? 0.6 : 0 };
  if (typeof value !== 'object' || Array.isArray(value)) return INVALID;
  const { intensity = 0.6, color, ...others } = value as Record<string, unknown>;
  if (typeof intensity !== 'number' || !(intensity >= 0 && intensity < Infinity)) return INVALID;
  if (Object.keys(others).length > 0) return INVALID;
  if (color === undefined) return { intensity };
  return anyColor.parse(color) === INVALID ? INVALID : { intensity, color: color as string };
}

export const glow = (options: Described) =>
  defineKind<boolean | Partial<Glow>, Glow, Described>(
    {
      kind: 'glow',
      expected: 'true, false, or { intensity, color } with an intensity of at least 0 and a CSS colour',
      parse: parseGlow,
    },
    options,
  );

/** `[x, y]`, with an optional z. */
export const place = (options: Described) =>
  defineKind<Vector2 | Vector3, Vector3, Described>(
    {
      kind: 'vector3',
      expected: '[x, y] or [x, y, z] with finite numbers',
      codec: anyVector.codec as never,
      parse: (value) =>
        anyVector.parse(Array.isArray(value) && value.length === 2 ? [value[0], value[1], 0] : value) as
          Vector3 | typeof INVALID,
    },
    options,
  );

const isId = (value: unknown): boolean =>
  (typeof value === 'string' && value !== '') || Number.isFinite(value);

/** One id within the diagram, or a list of them. */
export const ids = <const Options extends Described & { readonly required?: boolean }>(
  options: Options,
  within = 'Diagram',
) =>
  defineKind<string | number | readonly (string | number)[], readonly string[], Options>(
    {
      kind: 'ids',
      expected: 'an id or a list of ids',
      hint: { reference: { within } },
      parse(value) {
        const list: unknown[] = Array.isArray(value) ? value : [value];
        return list.every(isId) ? list.map(String) : INVALID;
      },
    },
    options,
  );

/** Whether a URL is relative or has one of these schemes, as a browser would read it. */
function hasScheme(url: string, schemes: readonly string[]): boolean {
  const base = 'https://relative.invalid/';
  return url.trim() !== '' && schemes.includes(parseUrl(url, base)?.protocol ?? '');
}

/** A URL that cannot run a script in the page. */
export function link<
  const Options extends Described & { readonly required?: boolean; readonly extensions?: readonly string[] },
>(schemes: readonly string[], options: Options) {
  return defineKind<string, string, Options>(
    {
      kind: 'link',
      expected: `a relative URL, or one that starts with ${schemes.join(' or ')}`,
      parse: (value) => (typeof value === 'string' && hasScheme(value, schemes) ? value : INVALID),
    },
    options,
  );
}

export const handler = (about: string) => callback<(event: DiagramEvent) => void>({ about });
