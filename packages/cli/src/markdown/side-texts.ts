import { z } from 'zod';
import type { Compilation } from './compilation.ts';
import { convertContent } from './convert-content.ts';
import { contentProp, isTag, withoutBlanks } from './jsx-nodes.ts';
import { fileUrl } from './local-files.ts';
import { parseMarkdown } from './parse-markdown.ts';
import { TEXT } from './setting-schemas.ts';
import { take, type Settings } from './settings.ts';
import type { Passage } from './split-sections.ts';

const MARGIN = z.union([TEXT, z.literal(false)]).describe('text, or false');

/** Markdown that is shown apart from a slide's layout, and so is plain HTML, as an article's text is. */
function plainProp(compilation: Compilation, passages: readonly Passage[]): unknown {
  const plain = { ...compilation, isArticle: true, isMdx: false };
  const nodes = withoutBlanks(passages.flatMap((passage) => parseMarkdown(plain, passage)));
  const [only] = nodes;
  return contentProp(convertContent(plain, nodes.length === 1 && isTag(only, /^p$/) ? only.children : nodes));
}

/** A comment is often indented as a whole, which would make code of it. */
function dedent(text: string): string {
  const indents = (text.match(/\n[ \t]*(?=\S)/g) ?? []).map(({ length }) => length - 1);
  const least = indents.reduce((one, other) => Math.min(one, other), indents[0] ?? 0);
  return text.replace(/^[ \t]+/, '').replace(new RegExp(`\\n[ \\t]{${least}}`, 'g'), '\n');
}

/** A slide's notes. A comment may hold anything, such as a draft, so nothing in it is a problem. */
export function notesProp(compilation: Compilation, notes: readonly Passage[]): unknown {
  const passages = notes.map((note) => ({ ...note, text: dedent(note.text) }));
  return plainProp({ ...compilation, problems: [] }, passages);
}

/** The `header`, `footer` and `logo` of a deck or a slide. An empty one leaves the deck's out. */
export function takeMargins(compilation: Compilation, settings: Settings): Record<string, unknown> {
  const given = ['header', 'footer', 'logo'].flatMap((name) => {
    const setting = take(compilation, settings, name, MARGIN);
    if (!setting) return [];
    const { value, line } = setting;
    if (!value) return [[name, false] as const];
    // The entity keeps "1. May" or "# 4" from starting a list or a heading.
    const text = value.replace(/^(?=\d+[.)] |[#>+*-] )./, (sign) => `&#${sign.charCodeAt(0)};`);
    return [
      [
        name,
        name === 'logo' ? fileUrl(compilation, value, line) : plainProp(compilation, [{ text, line }]),
      ] as const,
    ];
  });
  return Object.fromEntries(given);
}
