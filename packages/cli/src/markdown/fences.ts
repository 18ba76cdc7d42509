import type { Code } from 'mdast';
import { chartFence } from './chart-fence.ts';
import { importOwn, type Compilation } from './compilation.ts';
import { readFenceInfo, type FenceInfo } from './fence-info.ts';
import { jsx, lineOf, textNode, type Content } from './jsx-nodes.ts';
import { pollFence } from './poll-fence.ts';
import { parseMarkdown } from './parse-markdown.ts';
import { FLAG, TEXT } from './setting-schemas.ts';
import { take, warnOfRest } from './settings.ts';

/** Whether a node is a fence that draws on the stage. */
export const isFigureFence = (node: Content): boolean =>
  node.type === 'code' && /^(mermaid|chart|poll)($|[\s{[])/i.test(node.lang ?? '');

/** An id that no other fence has. It is counted, since a line's number would change with every edit above it. */
function ownId({ text }: Compilation, kind: string, line: number): string {
  return `${kind}-${text.split('\n', line).filter((one) => one.toLowerCase().includes(kind)).length}`;
}

/** A figure's options are its props. With no id, it does not morph. */
function figureProps(compilation: Compilation, { language, options }: FenceInfo, line: number): object {
  compilation.hasFigures = true;
  const id = take(compilation, options, 'id', TEXT)?.value;
  const props = [...options].map(([name, { value }]) => [name, value] as const);
  return { id: id ?? ownId(compilation, language, line), ...Object.fromEntries(props) };
}

function mermaidFence(compilation: Compilation, fence: Code, info: FenceInfo): Content {
  const line = lineOf(fence);
  // Slidev's own. A diagram fills its slot, in the deck's theme.
  const foreign = [...info.options].filter(
    ([name, { value }]) =>
      name === 'scale' || (name === 'theme' && /^(default|neutral|dark|forest|base)$/.test(String(value))),
  );
  for (const [name] of foreign) info.options.delete(name);
  warnOfRest(compilation, new Map(foreign), []);
  return jsx(importOwn(compilation, 'diagram', 'Mermaid'), line, {
    ...figureProps(compilation, info, line),
    text: fence.value,
    firstLine: compilation.development ? line + 1 : undefined,
  });
}

function codeFence(compilation: Compilation, fence: Code, { language, options }: FenceInfo): Content {
  const line = lineOf(fence);
  const code = [textNode(fence.value)];
  if (compilation.isArticle) {
    warnOfRest(compilation, options, []);
    const className = language ? `language-${language}` : undefined;
    return jsx('pre', line, {}, [jsx('code', line, { className }, code)]);
  }
  const numbered =
    take(compilation, options, 'lines', FLAG) ?? take(compilation, options, 'lineNumbers', FLAG);
  const props = {
    id: take(compilation, options, 'id', TEXT)?.value,
    language: /^(|text|txt|plain)$/.test(language) ? undefined : language.replace(/^(vue|svelte)$/, 'html'),
    highlight: take(compilation, options, 'highlight', TEXT)?.value,
    lineNumbers: (numbered?.value ?? compilation.lineNumbers) || undefined,
  };
  warnOfRest(compilation, options, ['id', 'lines']);
  return jsx(importOwn(compilation, 'slides', 'Code'), line, props, code);
}

/** Slidev's `md magic-move`: the fences inside it are versions of one block, which morph step by step. */
function codeVersions(compilation: Compilation, fence: Code, { options }: FenceInfo): Content[] {
  const line = lineOf(fence);
  options.delete('magic-move');
  if (!options.has('id')) options.set('id', { value: ownId(compilation, 'magic-move', line), line });
  return parseMarkdown({ ...compilation, isMdx: false }, { text: fence.value, line: line + 1 })
    .filter((node) => node.type === 'code')
    .map((version) => {
      const own = readFenceInfo(compilation, version);
      return codeFence(compilation, version, { ...own, options: new Map([...options, ...own.options]) });
    });
}

/** A fence as a diagram, a chart, a poll or code. */
export function convertFence(compilation: Compilation, fence: Code): Content[] {
  const info = readFenceInfo(compilation, fence);
  const props = () => figureProps(compilation, info, lineOf(fence));
  if (info.language === 'mermaid') return [mermaidFence(compilation, fence, info)];
  if (info.language === 'chart') return [chartFence(compilation, fence, props())];
  if (info.language === 'poll') return [pollFence(compilation, fence, props())];
  if (info.options.has('magic-move')) return codeVersions(compilation, fence, info);
  return [codeFence(compilation, fence, info)];
}
