import * as z from 'zod';
import { editSchema, positionSchema } from '../source/edit-schema.ts';

export const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal(['undo', 'redo', 'save', 'revert', 'list-files']) }),
  z.object({ type: z.literal('apply'), label: z.string(), edits: z.array(editSchema).readonly() }),
  z.object({ type: z.literal('describe'), places: z.array(positionSchema).readonly() }),
  z.object({ type: z.literal(['describe-scene', 'open']), at: positionSchema }),
  z.object({ type: z.literal('resolve'), file: z.string(), keep: z.enum(['mine', 'disk']) }),
]);
