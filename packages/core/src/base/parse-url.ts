/** A URL, or `undefined` for text that is not one. Safari has `URL.parse` only from version 18. */
export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}
