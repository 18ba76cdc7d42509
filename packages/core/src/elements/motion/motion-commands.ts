import {
  choice,
  defineKind,
  describeValue,
  FieldError,
  INVALID,
  isRecord,
  number,
  readFields,
  readList,
  suggest,
  text,
  vector3,
  type PropValues,
  type Vector3,
} from '@scenewright/compiler';

type Axis = 'x' | 'y' | 'z';

/** A procedural movement of an element or, with `part`, of one of a model's bones or nodes. */
export type MotionCommand<Part extends string = string> = { readonly part?: Part } & (
  | { readonly type: 'spin'; readonly axis?: Axis; readonly speed?: number }
  | { readonly type: 'bob'; readonly axis?: Axis; readonly amount?: number; readonly period?: number }
  | { readonly type: 'sway'; readonly axis?: Axis; readonly angle?: number; readonly period?: number }
  | { readonly type: 'look-at'; readonly target?: 'camera' | Vector3; readonly limit?: number }
);

/** One step of a timed sequence. */
export interface MotionScene<Part extends string = string> {
  /** In seconds. */
  readonly duration: number;
  readonly commands?: readonly MotionCommand<Part>[];
}

const axis = (fallback: Axis) =>
  choice(['x', 'y', 'z'], { default: fallback, about: 'The axis of the movement.' });
const period = (fallback: number) =>
  number({ default: fallback, above: 0, about: 'Seconds there and back.' });
const part = text({ about: 'The bone or node to move.' });
const point = vector3({ required: true, about: 'A point in the world.' });
const targetOptions = { default: 'camera', about: 'What to face.' } as const;

const FIELDS = {
  spin: { part, axis: axis('y'), speed: number({ default: 0.6, about: 'Radians a second.' }) },
  bob: {
    part,
    axis: axis('y'),
    period: period(3),
    amount: number({ default: 0.02, about: 'Of the size of what it moves.' }),
  },
  sway: {
    part,
    axis: axis('z'),
    period: period(4),
    angle: number({ default: 0.08, about: 'Radians each way.' }),
  },
  'look-at': {
    part,
    limit: number({ min: 0, about: 'The furthest that it turns, in radians.' }),
    target: defineKind<'camera' | Vector3, 'camera' | Vector3, typeof targetOptions>(
      {
        kind: 'target',
        expected: `"camera" or ${point.expected}`,
        parse: (value) => (value === 'camera' ? value : point.parse(value)),
      },
      targetOptions,
    ),
  },
};

type Fields = typeof FIELDS;

/** A command with its defaults filled in. */
export type Command = {
  [Type in keyof Fields]: { readonly type: Type } & PropValues<Fields[Type]>;
}[keyof Fields];

export interface Step {
  readonly duration: number;
  readonly commands: readonly Command[];
}

function readCommand(value: unknown, path: string): Command {
  if (!isRecord(value)) throw new FieldError(`${path} expected an object, got ${describeValue(value)}.`);
  const { type, ...fields } = value;
  if (typeof type !== 'string' || !Object.hasOwn(FIELDS, type)) {
    const fix = suggest(typeof type === 'string' ? type : '', Object.keys(FIELDS));
    throw new FieldError(`${path}.type expected a kind of motion, got ${describeValue(type)}. ${fix}`);
  }
  return { type, ...readFields(FIELDS[type as keyof Fields], fields, path) } as Command;
}

export const readCommands = (value: unknown, path: string): Command[] => readList(value, path, readCommand);

/** A prop that holds a list, whose items are read later so that a mistake can be named by its place. */
export function listOf<Input, Value>(expected: string, about: string) {
  const options = { default: [] as readonly Input[], about };
  return defineKind<readonly Input[], readonly Value[], typeof options>(
    { kind: 'list', expected, parse: (value) => (Array.isArray(value) ? (value as Value[]) : INVALID) },
    options,
  );
}

const stepFields = {
  duration: number({ required: true, above: 0, about: 'Seconds.' }),
  commands: listOf<unknown, unknown>('a list of commands', 'What happens in this step.'),
};

export function readSteps(value: unknown, path: string): Step[] {
  return readList(value, path, (item, at) => {
    const { duration, commands } = readFields(stepFields, item, at);
    return { duration, commands: readCommands(commands, `${at}.commands`) };
  });
}
