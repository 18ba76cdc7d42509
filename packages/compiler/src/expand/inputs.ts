import type { Props, Viewport } from '../story.ts';

/** Something outside the story that a compilation read. `portrait` is the viewport's orientation alone. */
export type Dependency = (typeof DEPENDENCIES)[number];

const DEPENDENCIES = ['viewport', 'portrait', 'variables', 'assetsReady'] as const;

/**
 * What a piece of work can depend on besides its own elements, one bit each. `order` is the list of scenes.
 * Work that reported a `mistake` is never reused, so that the mistake is reported again.
 */
export const Input = { viewport: 1, portrait: 2, variables: 4, assetsReady: 8, order: 16, mistake: 32 };

/** The values of the dependencies. */
export interface DependencyValues {
  readonly viewport: Viewport;
  readonly variables: Props | undefined;
  readonly assetsReady: boolean;
}

/** A result, and the `Input` bits that went into it. */
export interface Work<Value> {
  readonly value: Value;
  readonly inputs: number;
}

export const isPortrait = ({ width, height }: Viewport): boolean => height > width;

/** The `Input` bits in which two sets of values differ. */
export function changedInputs(a: DependencyValues, b: DependencyValues): number {
  const resized = a.viewport.width !== b.viewport.width || a.viewport.height !== b.viewport.height;
  return (
    (resized ? Input.viewport : 0) |
    (isPortrait(a.viewport) === isPortrait(b.viewport) ? 0 : Input.portrait) |
    (a.variables === b.variables ? 0 : Input.variables) |
    (a.assetsReady === b.assetsReady ? 0 : Input.assetsReady)
  );
}

/** Notes what each piece of work reads, so that the next compilation can tell which results are still valid. */
export class InputLog {
  /** The bits read since the innermost open `begin`. */
  read = 0;
  /** The bits that differ from the compilation before. */
  changed = Input.mistake;

  get dependencies(): Set<Dependency> {
    return new Set(DEPENDENCIES.filter((name) => this.read & Input[name]));
  }

  /** Starts a piece of work. Give the result to `end`. */
  begin(): number {
    const outer = this.read;
    this.read = 0;
    return outer;
  }

  end<Value>(outer: number, value: Value): Work<Value> {
    const inputs = this.read;
    this.read |= outer;
    return { value, inputs };
  }

  /** Whether earlier work is still valid. If so, what it read counts as read again. */
  reuses({ inputs }: Work<unknown>): boolean {
    if (inputs & this.changed) return false;
    this.read |= inputs;
    return true;
  }
}
