/** A file is longer than its reader takes. Other packages know it by its `name`. */
export class TooLargeError extends Error {
  override name = 'TooLargeError';

  constructor(mostBytes: number) {
    super(`it is over the limit of ${mostBytes / 1e6} MB`);
  }
}

/** An answer's bytes. It stops the download as soon as they are known to be more than `mostBytes`. */
export async function readBody(
  response: Response,
  mostBytes: number,
  onProgress?: (share: number) => void,
): Promise<ArrayBuffer> {
  if ((mostBytes === Infinity && !onProgress) || !response.body) return response.arrayBuffer();
  const reader = response.body.getReader();
  const promised = Number(response.headers.get('content-length'));
  const chunks: BlobPart[] = [];
  for (let length = 0; !(promised > mostBytes) && length <= mostBytes;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).arrayBuffer();
    chunks.push(value);
    length += value.length;
    // A compressed answer promises fewer bytes than it gives.
    if (promised > 0) onProgress?.(Math.min(length / promised, 1));
  }
  await reader.cancel();
  throw new TooLargeError(mostBytes);
}

/** The bytes of a `data:` URL, read without `fetch`, which a page's `connect-src` seldom allows for one. */
export function readDataUrl(url: string): ArrayBuffer {
  const [, type, body] = /^([^,#]*),([^#]*)/.exec(url) ?? [];
  if (body === undefined) throw new Error('it is a data URL with no comma');
  // One character for each byte. Percent signs that begin no escape stand for themselves.
  const escaped = body.replace(/\P{ASCII}+/gu, encodeURI);
  const plain = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const text = /; *base64 *$/i.test(type!) ? atob(plain) : plain;
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}
