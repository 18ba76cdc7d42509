import { describeValue, number, suggest, text, vector3, type Vector3 } from '@scenewright/core';
import { FieldError, isRecord, readFields, readList } from './read-fields.ts';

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

const fileFields = {
  type: text({ required: true, about: 'Its name in stories.' }),
  path: text({ required: true, about: 'Its URL.' }),
};

const modelFields = {
  ...fileFields,
  scale: number({ above: 0, about: 'From the file’s units to world units.' }),
  baseRotation: vector3({ about: 'Stands it upright.' }),
};

const animationFields = {
  ...fileFields,
  clipStart: number({ min: 0, about: 'Where the clip starts.' }),
  clipEnd: number({ above: 0, about: 'Where the clip ends.' }),
};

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
  if (!isRecord(value)) throw new FieldError(`it is ${describeValue(value)}, not an object.`);
  const { version, models, animations, ...rest } = value;
  if (version !== 1) throw new FieldError(`version expected 1, got ${describeValue(version)}.`);
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new FieldError(`it takes no "${unknown}". ${suggest(unknown, ['models', 'animations'])}`);
  }
  const readModel = (entry: unknown, path: string) => readFields(modelFields, entry, path);
  const readAnimation = (entry: unknown, path: string) => readFields(animationFields, entry, path);
  return {
    version,
    models: checkEntries(readList(models, 'models', readModel), 'models'),
    animations: checkEntries(readList(animations, 'animations', readAnimation), 'animations'),
  };
}
