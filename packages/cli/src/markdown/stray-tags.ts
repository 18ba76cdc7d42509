import { htmlTagNames } from 'html-tag-names';
import { htmlVoidElements } from 'html-void-elements';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';

/** Holds the name of a component as it was written, which the HTML parser would put in lower case. */
export const COMPONENT_TAG = 'unknown-component';

const TAG =
  /<!--.*?-->|<(style|script)\b.*?<\/\1>|<(\/?)([a-z][\w:.-]*)((?:"[^"]*"|'[^']*'|[^<>"'])*?)(\/?)>/gis;
const MAY_STAY_OPEN = /^(p|li|dt|dd|tr|td|th|thead|tbody|tfoot|option)$/;

/**
 * Tells HTML from the components of other tools, and both from text such as `List<String>`, which a browser would
 * hide. A tag is text unless it closes, or is one that HTML lets stay open.
 */
export function sortOutTags(tree: Root, text: string): void {
  // SVG and MathML have tags of their own. Markdown parts them at blank lines, and tag by tag within a sentence.
  let openDrawings = 0;

  function sortOut(
    tag: string,
    slash: string,
    name: string,
    attributes: string,
    selfClosing: string,
  ): string {
    const isPaired = text.includes(slash ? `<${name}` : `</${name}>`);
    if (/^(svg|math)$/.test(name) && isPaired && !selfClosing) {
      openDrawings = Math.max(openDrawings + (slash ? -1 : 1), 0);
      return tag;
    }
    if (openDrawings > 0) return tag;
    const lower = name.toLowerCase();
    const isHtml = htmlTagNames.includes(lower) && (name === lower || name === name.toUpperCase());
    if (isHtml && htmlVoidElements.includes(lower)) return tag;
    const isOwn = isHtml || /^(v-clicks?|VClicks?)$/.test(name);
    const isTag =
      isPaired || selfClosing || (isOwn && (MAY_STAY_OPEN.test(name) || !isHtml || attributes.includes('=')));
    if (!isTag) return tag.replaceAll('<', '&lt;');
    const written = isOwn ? name.replace('VC', 'v-c') : COMPONENT_TAG;
    if (slash) return `</${written}>`;
    const opening = `<${written}${isOwn ? '' : ` name="${name}"`}${attributes}>`;
    // To HTML, a slash closes nothing.
    return selfClosing ? `${opening}</${written}>` : opening;
  }

  visit(tree, 'html', (node) => {
    node.value = node.value.replace(
      TAG,
      (tag, _, slash: string, name: string | undefined, attributes: string, end: string) =>
        name === undefined ? tag : sortOut(tag, slash, name, attributes, end),
    );
  });
}
