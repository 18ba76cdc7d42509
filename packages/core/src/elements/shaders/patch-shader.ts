/**
 * Puts `declarations` before a three.js shader, and each piece of `code` after the chunk that it is keyed by.
 * It throws if a chunk is missing, so that a change in three cannot pass unseen.
 */
export function patchShader(
  source: string,
  declarations: string,
  code: Readonly<Record<string, string>>,
): string {
  let patched = source;
  for (const [chunk, addition] of Object.entries(code)) {
    const include = `#include <${chunk}>`;
    if (!patched.includes(include))
      throw new Error(`This version of three has no shader chunk "${chunk}" here.`);
    patched = patched.replace(include, `${include}\n${addition}\n`);
  }
  return `${declarations}\n${patched}`;
}
