import type { ElementDefinition, Literal, SourcePosition } from '@scenewright/compiler';
import type * as z from 'zod';
import type { editSchema, innerChangesSchema, propChangesSchema } from './edit-schema.ts';

export type { Literal };

/** The text of a story's files, by path. */
export type Sources = Readonly<Record<string, string>>;

/** New values by prop name. `null` removes the prop. */
export type PropChanges = z.infer<typeof propChangesSchema>;

/** An element to write. */
export interface NewElement {
  readonly name: string;
  /** The module to import it from, if the file does not have it yet. */
  readonly from?: string | undefined;
  readonly props?: Readonly<Record<string, Literal>>;
  readonly children?: readonly (NewElement | string)[];
}

/** New props for an element inside one that is duplicated. Only the copy gets them. */
export type InnerChanges = Readonly<z.infer<typeof innerChangesSchema>>;

/** One change to the element whose `<` is `at` a position. */
export type Edit = Readonly<z.infer<typeof editSchema>>;

/** An edit or a save was refused, and nothing has changed. The message says why, and what to do. */
export class EditError extends Error {}

/** An element and those under it, whether read from source or from a running story. */
export interface StoryElement {
  readonly name: string;
  /** It says which of its props refer to other elements. */
  readonly definition?: ElementDefinition | undefined;
  readonly at: SourcePosition | undefined;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly StoryElement[];
}
