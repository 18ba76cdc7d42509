import type { ExpandContext } from '@scenewright/core';
import type { ZodMiniType } from 'zod/mini';
import type * as storedSchemas from './stored-schemas.ts';

/**
 * Like `context.cached`, but a stored result that does not match its schema is computed afresh. The schemas load only
 * when there is a stored result to check.
 */
export async function cachedOrComputed<Result>(
  context: Pick<ExpandContext, 'cached'>,
  input: unknown,
  schemaOf: (schemas: typeof storedSchemas) => ZodMiniType<Result>,
  compute: () => Promise<Result>,
): Promise<Result> {
  let computed: Promise<Result> | undefined;
  const result = await context.cached(input, () => (computed = compute()));
  if (computed) return computed;
  const stored = schemaOf(await import('./stored-schemas.ts')).safeParse(result);
  return stored.success ? stored.data : compute();
}
