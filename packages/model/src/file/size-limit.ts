/** The most that a model's files may come to. */
export const MAX_BYTES = 500e6;

/** Refuses a model whose files come to more than the limit. */
export function checkSize(bytes: number): void {
  if (!(bytes > MAX_BYTES)) return;
  throw new Error(
    `it holds ${Math.ceil(bytes / 1e6)} MB, and the limit for a model is ${MAX_BYTES / 1e6} MB`,
  );
}
