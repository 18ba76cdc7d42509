import { z } from 'zod';

// A description completes "expected …".

export const TEXT = z.union([z.string(), z.number().transform(String)]).describe('text');

export const FLAG = z.boolean().describe('true or false');

export const NUMBER = z.number().describe('a number');

export const MAPPING = z.record(z.string(), z.unknown()).describe('lines of "name: value"');

export const WORDS = z
  .union([z.string(), z.array(z.string()).transform((words) => words.join(' '))])
  .describe('a name or a list of names');

export const oneOf = <const Name extends string>(...names: Name[]): z.ZodType<Name> =>
  z.enum(names).describe(`one of ${names.join(', ')}`);

const fraction = z
  .string()
  .regex(/^\s*[\d.]+\s*[/:x]\s*[\d.]+\s*$/)
  .transform((text) => text.split(/[/:x]/).map(Number))
  .transform(([width, height]) => width! / height!);

export const RATIO = z
  .union([z.number(), fraction])
  .pipe(z.number().positive())
  .describe('a ratio such as 16/9 or 4:3');
