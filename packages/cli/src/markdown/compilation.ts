import type { Problem } from '@scenewright/compiler';
import type { ModuleDeclaration, Statement } from 'estree-jsx';

export interface MarkdownOptions {
  /** The file's absolute path. */
  readonly file: string;
  /** The folder whose files are served at the root, if there is one. */
  readonly publicDir: string | undefined;
  /** Whether the module says where each element was written, and raises the file's problems. */
  readonly development: boolean;
  /** Whether the file is a whole page, which has its title, rather than a component, which takes props. */
  readonly isPage: boolean;
  /** Whether a development server is going to replace the module at each edit. */
  readonly isHot?: boolean;
}

export interface LineProblem extends Problem {
  readonly line: number;
}

/** The packages that compiled Markdown imports from, by their folder's name. */
export type Library = 'core' | 'slides' | 'diagram' | 'charts' | 'model' | 'live';

/** What is gathered while one file is compiled. */
export interface Compilation extends MarkdownOptions {
  readonly isMdx: boolean;
  readonly isMarp: boolean;
  readonly isArticle: boolean;
  /** The definitions of links and footnotes. */
  readonly definitions: string;
  /** The file's whole text. */
  readonly text: string;
  readonly problems: LineProblem[];
  /** The local names of imports, by module and then by export. */
  readonly imports: Map<string, Map<string, string>>;
  /** The imports and exports that the author of an MDX file wrote. */
  readonly statements: (Statement | ModuleDeclaration)[];
  /** The CSS of its `style` elements. */
  readonly styles: string[];
  /** Whether each block of code has line numbers, unless it says otherwise. */
  lineNumbers: boolean;
  /** Whether anything needs a plugin. */
  hasFigures: boolean;
}

/** Imports an export, and gives its local name. No author would choose that name, and it hides no global. */
export function importFrom({ imports }: Compilation, module: string, name: string): string {
  const names = imports.get(module) ?? new Map<string, string>();
  imports.set(module, names);
  if (!names.has(name)) names.set(name, `_${name}$${[...imports.keys()].indexOf(module)}`);
  return names.get(name)!;
}

export const importOwn = (compilation: Compilation, library: Library, name: string): string =>
  importFrom(compilation, `@scenewright/${library}`, name);

export function report({ problems }: Compilation, line: number, problem: Problem): void {
  // A setting that every slide inherits is wrong only once.
  if (!problems.some((one) => one.line === line && one.message === problem.message))
    problems.push({ ...problem, line });
}

/** Warns of something that another tool would have done. */
export function unsupported(compilation: Compilation, line: number, message: string, fix: string): void {
  report(compilation, line, { code: 'unsupported-markdown', severity: 'warning', message, fix });
}
