import {
  defineKind,
  INVALID,
  type EditorHint,
  type KindOf,
  type KindOptions,
  type NumericCodec,
} from './prop-kind.ts';

export type Vector2 = readonly [number, number];
export type Vector3 = readonly [number, number, number];

interface Range extends Pick<EditorHint, 'min' | 'max' | 'unit'> {
  /** An exclusive lower bound. */
  readonly above?: number;
}

function inRange(value: unknown, { min, max, above }: Range): value is number {
  return (
    typeof value === 'number' &&
    Number.isFinite(value) &&
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (above === undefined || value > above)
  );
}

function describeRange({ min, max, above }: Range): string {
  if (min !== undefined && max !== undefined) return ` from ${min} to ${max}`;
  const lower = above === undefined ? (min === undefined ? '' : ` of at least ${min}`) : ` above ${above}`;
  return max === undefined ? lower : `${lower} up to ${max}`;
}

const hintOf = ({ min, max, above, unit }: Range): EditorHint => ({ min: min ?? above, max, unit });

const scalarCodec: NumericCodec<number> = {
  width: 1,
  encode(value, into, at) {
    into[at] = value;
  },
  decode: (values, at) => values[at]!,
};

/** A finite number. It interpolates, unless it is `discrete`. */
export function number<const Options extends KindOptions<number> & Range & { discrete?: boolean }>(
  options: Options,
): KindOf<number, number, Options> {
  const { min, max, above } = options;
  const range = { min, max, above };
  return defineKind<number, number, Options>(
    {
      kind: 'number',
      expected: `a finite number${describeRange(range)}`,
      hint: hintOf(options),
      codec: options.discrete ? undefined : scalarCodec,
      parse: (value) => (inRange(value, range) ? value : INVALID),
    },
    options,
  );
}

interface VectorRange extends Range {
  /** A lone number stands for that number on every axis. */
  readonly uniform?: boolean;
}

type VectorInput<Value, Options> = Options extends { uniform: true } ? Value | number : Value;

function vectorKind<Value extends readonly number[]>(axes: string) {
  const width = axes.length;
  const codec: NumericCodec<Value> = {
    width,
    encode(value, into, at) {
      for (let axis = 0; axis < width; axis++) into[at + axis] = value[axis]!;
    },
    decode: (values, at) => Array.from(values.subarray(at, at + width)) as unknown as Value,
  };

  return <const Options extends KindOptions<Value | number> & VectorRange>(options: Options) => {
    const { min, max, above, uniform } = options;
    const range = { min, max, above };
    const parse = (value: unknown): Value | typeof INVALID => {
      const vector: unknown = uniform && typeof value === 'number' ? Array(width).fill(value) : value;
      if (!Array.isArray(vector) || vector.length !== width) return INVALID;
      for (let axis = 0; axis < width; axis++) if (!inRange(vector[axis], range)) return INVALID;
      return vector as unknown as Value;
    };
    const list = `[${[...axes].join(', ')}] with finite numbers${describeRange(range)}`;
    const expected = uniform ? `one number or ${list}` : list;
    return defineKind<Value | number, Value, Options>(
      { kind: `vector${width}`, expected, hint: hintOf(options), codec, parse },
      options,
    ) as KindOf<VectorInput<Value, Options>, Value, Options>;
  };
}

/** `[x, y]`, interpolated by component. */
export const vector2 = vectorKind<Vector2>('xy');

/** `[x, y, z]`, interpolated by component. */
export const vector3 = vectorKind<Vector3>('xyz');

/** A region of the viewport: 0 to 1 across it, from the top left. */
export const regionProps = {
  x: number({ default: 0, about: 'Left edge, as a fraction of the viewport’s width.' }),
  y: number({ default: 0, about: 'Top edge, as a fraction of the viewport’s height.' }),
  w: number({ default: 1, min: 0, about: 'Width, as a fraction of the viewport’s width.' }),
  h: number({ default: 1, min: 0, about: 'Height, as a fraction of the viewport’s height.' }),
};
