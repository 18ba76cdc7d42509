import { describeError } from '@scenewright/core';

function encodingOf([first, second]: Uint8Array): string {
  // JSON opens with an ASCII character, so UTF-16 shows in the first two bytes with or without its mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Parses a JSON file in UTF-8 or, as Windows tools save it, UTF-16. Errors complete "could not be read: ...". */
export function decodeJson(bytes: ArrayBuffer): unknown {
  let source: string;
  try {
    source = new TextDecoder(encodingOf(new Uint8Array(bytes)), { fatal: true }).decode(bytes);
  } catch (error) {
    throw new Error('its text is not UTF-8; save it as UTF-8', { cause: error });
  }
  try {
    // Some exporters pad a .glb's JSON with zeros rather than spaces.
    return JSON.parse(source.replace(/\0{1,3}$/, ''));
  } catch (error) {
    const cause = describeError(error).replace(/\s+/g, ' ');
    throw new Error(`its JSON is cut short or damaged (${cause})`, { cause: error });
  }
}
