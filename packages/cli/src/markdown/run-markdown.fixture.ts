import { isValidElement, type ReactElement, type ReactNode } from 'react';
import type { MarkdownOptions } from './compilation.ts';
import { compileMarkdown } from './compile-markdown.ts';

const IMPORT = /^import (?:\{(.*)\} from )?"(.*)";$/gm;

/** A file is imported as its own path, as if that were its URL. */
const importModule = async (module: string): Promise<unknown> =>
  /\.css$|\?url/.test(module) ? { default: module.replace(/\?.*/, '') } : await import(module);

/** Compiles Markdown and runs its module. Gives the page that it renders, and its problems as `line code`. */
export async function runMarkdown(text: string, options: Partial<MarkdownOptions> = {}) {
  const all = { file: '/talk.md', publicDir: undefined, development: false, isPage: true, ...options };
  const { code, problems } = await compileMarkdown(text, all);
  const modules = await Promise.all([...code.matchAll(IMPORT)].map(([, , module]) => importModule(module!)));
  let index = 0;
  const body = code
    .replace(
      IMPORT,
      (_, names: string = '') => `const {${names.replaceAll(' as ', ': ')}} = modules[${index++}];`,
    )
    .replace('export default', 'return')
    .replace(/^export /gm, '');
  const run = new Function('modules', body) as (modules: unknown[]) => (props: object) => ReactElement;
  return {
    page: run(modules)({}),
    problems: problems.toSorted((a, b) => a.line - b.line).map(({ line, code }) => `${line} ${code}`),
  };
}

/** JSX as text, so that two trees compare with a readable difference. Keys count for slides and scenes only. */
export function outline(node: unknown): string {
  if (Array.isArray(node)) return node.map(outline).join('');
  if (!isValidElement<{ children?: ReactNode }>(node))
    return typeof node === 'string' ? node : (JSON.stringify(node) ?? '');
  const { children, ...props } = node.props;
  if (typeof node.type === 'symbol') return outline(children);
  const type = node.type as string | { definition?: { name: string }; name: string };
  const name = typeof type === 'string' ? type : (type.definition?.name ?? type.name);
  const attributes = Object.entries({ ...(node.key && { key: node.key }), ...props })
    .map(
      ([prop, value]) =>
        ` ${prop}={${prop === 'items' ? (value as unknown[]).map(outline).join('|') : Array.isArray(value) ? JSON.stringify(value) : outline(value)}}`,
    )
    .sort();
  return `<${name}${attributes.join('')}>${outline(children)}</${name}>`;
}
