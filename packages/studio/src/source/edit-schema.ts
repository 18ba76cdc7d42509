import type { Literal, SourcePosition } from '@scenewright/compiler';
import * as z from 'zod';
import type { NewElement } from './edit.ts';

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

/** Its type is written out, as `Literal` is: one that is inferred from a recursive schema has no name to print. */
const newElementSchema: z.ZodType<NewElement> = z.lazy(() =>
  z.object({
    name: z.string(),
    from: z.string().optional(),
    props: z.record(z.string(), literalSchema).optional(),
    children: z.array(z.union([newElementSchema, z.string()])).optional(),
  }),
);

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
