import { describeValue, FieldError, suggest, type Vector3 } from '@scenewright/core';
import * as z from 'zod/mini';

/** A model file, by the name that stories use for it. */
export interface ModelEntry {
  readonly type: string;
  /** Its URL. A file in `public/` is `/name.glb`. */
  readonly path: string;
  /** From the file's units to world units. */
  readonly scale?: number | undefined;
  /** Stands it upright and facing +z, before any `rotation`. */
  readonly baseRotation?: Vector3 | undefined;
}

/** A file whose first clip any model with the same bone names can play, as `clipName={type}`. */
export interface AnimationEntry {
  readonly type: string;
  readonly path: string;
  /** In seconds. */
  readonly clipStart?: number | undefined;
  readonly clipEnd?: number | undefined;
}

/** What `siteResources.ts` exports as `siteResources`. */
export interface SiteResources {
  readonly models: readonly ModelEntry[];
  readonly animations?: readonly AnimationEntry[];
}

/** The list of a site's model files, as `scenewright assets` writes it. */
export interface Manifest extends SiteResources {
  readonly version: 1;
}

// The error of each schema below completes "expected ...". That of an unknown field is a suggestion.

/** An object with these fields and no others. */
function fields<Shape extends z.core.$ZodShape>(shape: Shape) {
  const error = ({ path }: z.core.$ZodRawIssue) => suggest(String(path?.at(-1)), Object.keys(shape));
  return z.catchall(z.object(shape, 'an object'), z.optional(z.undefined({ error })));
}

/** `null` counts as left out. */
const optional = <Value>(schema: z.ZodMiniType<Value>) =>
  z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? undefined),
  );

const listOf = <Entry>(entry: z.ZodMiniType<Entry>) => z.optional(z.array(entry, 'a list'));

function numberWhere(expected: string, test: (value: number) => boolean): z.ZodMiniType<number> {
  const error = `a finite number ${expected}`;
  return z.number(error).check(z.refine(test, error));
}

/** A number is taken as its digits. */
const text = z.pipe(z.union([z.string(), z.number()], 'text'), z.transform(String));
const positive = numberWhere('above 0', (value) => value > 0);
const angle = z.number('a finite number');

const manifestSchema = fields({
  version: z.literal(1, '1'),
  models: listOf(
    fields({
      type: text,
      path: text,
      scale: optional(positive),
      baseRotation: optional(z.tuple([angle, angle, angle], '[x, y, z] with finite numbers')),
    }),
  ),
  animations: listOf(
    fields({
      type: text,
      path: text,
      clipStart: optional(numberWhere('of at least 0', (value) => value >= 0)),
      clipEnd: optional(positive),
    }),
  ),
});

const isUnknownField = (issue: z.core.$ZodIssue): boolean =>
  issue.code === 'invalid_type' && issue.expected === 'undefined';

/** Words the issue that best explains the rest: a wrong version, then a misspelt field, then the first. */
function describeIssues(issues: readonly z.core.$ZodIssue[]): string {
  const issue = issues.find(({ path }) => path[0] === 'version') ?? issues.find(isUnknownField) ?? issues[0]!;
  const { path, message, input } = issue;
  if (path.length === 0) return `it is ${describeValue(input)}, not an object.`;
  if (isUnknownField(issue)) {
    return `${z.core.toDotPath(path.slice(0, -1)) || 'it'} takes no "${String(path.at(-1))}". ${message}`;
  }
  return `${z.core.toDotPath(path)} expected ${message}, got ${describeValue(input)}.`;
}

function checkEntries<Entry extends ModelEntry | AnimationEntry>(entries: Entry[], path: string): Entry[] {
  const firsts = new Map<string, number>();
  entries.forEach((entry, index) => {
    const blank = (['type', 'path'] as const).find((field) => entry[field].trim() === '');
    if (blank) throw new FieldError(`${path}[${index}].${blank} is empty.`);
    const first = firsts.get(entry.type);
    if (first !== undefined) {
      throw new FieldError(`${path}[${first}] and ${path}[${index}] both have the type "${entry.type}".`);
    }
    firsts.set(entry.type, index);
  });
  return entries;
}

/** Validates a manifest. What it throws names the field that is wrong. */
export function parseManifest(value: unknown): Required<Manifest> {
  const parsed = z.safeParse(manifestSchema, value, { reportInput: true });
  if (!parsed.success) throw new FieldError(describeIssues(parsed.error.issues));
  const { version, models = [], animations = [] } = parsed.data;
  return {
    version,
    models: checkEntries(models, 'models'),
    animations: checkEntries(animations, 'animations'),
  };
}
