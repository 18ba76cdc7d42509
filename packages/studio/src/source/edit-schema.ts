import type { Literal, SourcePosition } from '@scenewright/compiler';
import * as z from 'zod';

const countFromOne = z.int().min(1);

/** `version` is that of the file's text, by which the server tells a position that is out of date. */
export const positionSchema: z.ZodType<SourcePosition> = z.object({
  file: z.string(),
  line: countFromOne,
  column: countFromOne,
  version: z.string().optional(),
});

const literalSchema: z.ZodType<Literal> = z.lazy(() =>
  z.union(
    [z.string(), z.number(), z.boolean(), z.array(literalSchema), z.record(z.string(), literalSchema)],
    {
      error: 'expected text, a finite number, true or false, or a list or an object of those',
    },
  ),
);

export const propChangesSchema = z.record(z.string(), literalSchema.nullable()).readonly();

export const newElementSchema = z.object({
  name: z.string(),
  /** The module to import it from, if the file does not have it yet. */
  from: z.string().optional(),
  props: z.record(z.string(), literalSchema).readonly().optional(),
  get children(): z.ZodOptional<
    z.ZodReadonly<z.ZodArray<z.ZodUnion<readonly [typeof newElementSchema, z.ZodString]>>>
  > {
    return z
      .array(z.union([newElementSchema, z.string()]))
      .readonly()
      .optional();
  },
});

export const innerChangesSchema = z.object({ at: positionSchema, props: propChangesSchema });

const edit = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ at: positionSchema, type: z.literal(type), ...shape });

export const editSchema = z.discriminatedUnion('type', [
  edit('set', { props: propChangesSchema, portrait: z.boolean().optional() }),
  edit('text', { index: z.int().min(0), text: z.string() }),
  edit('insert', { place: z.enum(['inside', 'after', 'after-loop']), element: newElementSchema }),
  edit('duplicate', {
    props: propChangesSchema.optional(),
    inner: z.array(innerChangesSchema).readonly().optional(),
  }),
  edit('move', { place: z.enum(['before', 'after']), sibling: positionSchema }),
  edit('remove', {}),
]);
