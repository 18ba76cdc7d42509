import temml from 'temml';

/** A formula as MathML, or why it has none. */
export type Typeset = { readonly mathml: string } | { readonly error: string };

/** Characters of TeX in one formula. */
const MAX_LENGTH = 20_000;

/** Turns TeX into MathML. Commands that write links, images or attributes are refused. */
export function typeset(tex: string, display: boolean): Typeset {
  if (tex.length > MAX_LENGTH) return { error: `It has more than ${MAX_LENGTH} characters` };
  try {
    return {
      mathml: temml.renderToString(tex, { displayMode: display, throwOnError: true, annotate: true }),
    };
  } catch (error) {
    // The rest of the message repeats the TeX, underlined with combining characters.
    const [reason = ''] = String((error as Error).message).split(/ at (?:position|end of input)/);
    return { error: reason.trim().replace(/\.$/, '') };
  }
}
