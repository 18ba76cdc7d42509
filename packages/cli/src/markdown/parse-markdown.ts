import { describeError } from '@scenewright/compiler';
import type { Root as HastRoot } from 'hast';
import { raw } from 'hast-util-raw';
import type { Code, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mathFromMarkdown, type InlineMath, type Math } from 'mdast-util-math';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { toHast } from 'mdast-util-to-hast';
import { gfm } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Construct, Extension } from 'micromark-util-types';
import { visit } from 'unist-util-visit';
import { VFile } from 'vfile';
import { report, type Compilation } from './compilation.ts';
import type { Content } from './jsx-nodes.ts';
import type { Passage } from './split-sections.ts';
import { sortOutTags } from './stray-tags.ts';

declare module 'hast' {
  interface ElementContentMap {
    code: Code;
    math: Math;
    inlineMath: InlineMath;
  }
  interface RootContentMap {
    code: Code;
    math: Math;
    inlineMath: InlineMath;
  }
}

/** The nodes that are not turned into HTML. */
const passThrough = [
  'code',
  'math',
  'inlineMath',
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
] as const;

const DOLLAR = '$'.charCodeAt(0);

/** Math by Pandoc's rule, under which "$5 or $10" is two prices: no space inside a dollar sign, and no digit after. */
function mathExtension(text: string): Extension {
  const extension = math();
  const inline = extension.text![DOLLAR] as Construct;
  const formula = /\$\$|\$(?!\s)(?:\\.|[^\\$])+(?<!\s)\$(?!\d)/sy;
  const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
    formula.lastIndex = this.now().offset;
    return formula.test(text) ? inline.tokenize.call(this, effects, ok, nok) : nok;
  };
  return { ...extension, text: { [DOLLAR]: { ...inline, tokenize } } };
}

const parse = (text: string, isMdx: boolean): Root =>
  fromMarkdown(text, {
    extensions: [gfm(), mathExtension(text), ...(isMdx ? [mdxjs()] : [])],
    mdastExtensions: [gfmFromMarkdown(), mathFromMarkdown(), mdxFromMarkdown()],
  });

/** MDX that has a mistake is read as plain Markdown, so that its slide still shows. */
function parseOrReport(compilation: Compilation, text: string, line: number): Root {
  if (!compilation.isMdx) return parse(text, false);
  try {
    return parse(text, true);
  } catch (error) {
    const message = describeError(error);
    // A tag that is never closed has its place in the message alone.
    const within = (error as { line?: number }).line ?? Number(/\((\d+):\d+/.exec(message)?.[1] ?? 1);
    report(compilation, line + within - 1, {
      code: 'syntax-error',
      message: `${message.replace(/ \(\d+:\d+(-\d+:\d+)?\)/g, '')}.`,
      fix: 'In MDX, < starts an element and { starts code. Write \\< and \\{ for the signs themselves.',
    });
    return parse(text, false);
  }
}

/** In Marp, the end of a line inside a paragraph is a break. */
function breakAtLineEnds(tree: Root): void {
  visit(tree, 'text', ({ value }, index = 0, parent) => {
    const parts = value
      .split('\n')
      .flatMap((line) => [{ type: 'break' }, { type: 'text', value: line }] as const);
    if (parts.length > 2) parent?.children.splice(index, 1, ...parts.slice(1));
  });
}

/** Moves every position in a tree down, those of its JavaScript too. */
function shiftLines(value: unknown, by: number, seen = new Set<unknown>()): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  if ('column' in value && 'line' in value && typeof value.line === 'number') value.line += by;
  else for (const inner of Object.values(value)) shiftLines(inner, by, seen);
}

/** Parses part of the file into HTML nodes, among which stand code, math and JSX. Their lines are the file's. */
export function parseMarkdown(compilation: Compilation, passage: Passage): Content[] {
  const { definitions, isMarp } = compilation;
  const text = passage.text.includes('[') ? `${passage.text}\n\n${definitions}` : passage.text;
  const tree = parseOrReport(compilation, text, passage.line);
  sortOutTags(tree, text);
  visit(tree, (node) => {
    const source = text.slice(node.position?.start.offset, node.position?.end.offset);
    if (node.type === 'inlineMath' && source.startsWith('$$')) Object.assign(node, { type: 'math' });
    // Marp reveals the items of a list that is written with these markers one by one.
    if (node.type === 'list' && isMarp && /^(\*|\d+\))/.test(source))
      node.data = { hProperties: { 'v-clicks': '' } };
  });
  if (isMarp) breakAtLineEnds(tree);
  const html = toHast(tree, {
    allowDangerousHtml: true,
    passThrough: [...passThrough],
    handlers: { code: (_, node: Code) => node },
    clobberPrefix: `line-${passage.line}-`,
  });
  const root = raw(html, { passThrough: [...passThrough], file: new VFile(text) }) as HastRoot;
  // What the HTML parser has merged or added has half a position, or none.
  visit(root, (node, _, parent) => {
    const { start = parent?.position?.start ?? { line: 1, column: 1 }, end = start } = { ...node.position };
    node.position = { start, end };
  });
  shiftLines(root, passage.line - 1);
  return root.children as Content[];
}
