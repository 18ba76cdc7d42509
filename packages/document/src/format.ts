import * as z from 'zod/mini';

export const VERSION = 1;

/** An element of a document, or text. */
export type DocumentNode =
  | string
  | number
  | {
      /** An element or a component, such as `"Slide"`, or a tag, such as `"p"`. */
      type: string;
      key?: string | undefined;
      props?: Record<string, unknown> | undefined;
      children?: DocumentNode[] | undefined;
    };

/** A story as data. */
export interface StoryDocumentValue {
  $schema?: string | undefined;
  /** The version of the format. */
  scenewright: 1;
  title?: string | undefined;
  description?: string | undefined;
  /** The packages that its elements come from, besides core. Default: all of Scenewright's. */
  uses?: string[] | undefined;
  story: DocumentNode[];
}

/** One element. What is in it is read apart, so that a wrong child costs only itself. */
export const elementSchema = z.strictObject({
  type: z.string(),
  key: z.optional(z.string()),
  props: z.optional(z.record(z.string(), z.unknown())),
  children: z.optional(z.array(z.unknown())),
});

export const envelopeSchema = z.strictObject({
  $schema: z.optional(z.string()),
  scenewright: z.literal(VERSION),
  title: z.optional(z.string()),
  description: z.optional(z.string()),
  uses: z.optional(z.array(z.string())),
  story: z.array(z.unknown()),
});

const nodeSchema: z.ZodMiniType<DocumentNode> = z.lazy(() =>
  z.union([z.string(), z.number(), z.extend(elementSchema, { children: z.optional(z.array(nodeSchema)) })]),
);

/** The shape of a document. Its elements, props and URLs are checked when it is played. */
export const storyDocumentSchema: z.ZodMiniType<StoryDocumentValue> = z.extend(envelopeSchema, {
  story: z.array(nodeSchema),
});

/** The one key of an object that stands for what JSON lacks. `$object` holds an object that would look like one. */
export const MARKERS = ['$nodes', '$date', '$plugin', '$object'] as const;

export function markerOf(value: object): (typeof MARKERS)[number] | undefined {
  return MARKERS.find((marker) => Object.hasOwn(value, marker));
}
