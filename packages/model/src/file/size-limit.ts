/** The most that a model's files may come to. */
export const MOST_BYTES = 500e6;

/** Refuses a model whose files come to more than the limit. */
export function checkSize(bytes: number): void {
  if (!(bytes > MOST_BYTES)) return;
  throw new Error(
    `it holds ${Math.ceil(bytes / 1e6)} MB, and the limit for a model is ${MOST_BYTES / 1e6} MB`,
  );
}
