import { suggest } from '@scenewright/compiler';
import { typeset } from '@scenewright/slides/tooling';
import type { JSXElement, Node, Program } from 'estree-jsx';
import { visit } from 'estree-util-visit';
import type { ESTree } from 'vite';
import { importOwn, report, type Compilation, type Library } from './compilation.ts';
import { jsxAttribute } from './jsx-nodes.ts';
import { MATH_STYLES } from './math-styles.ts';
import { formulaOf } from './typeset-plugin.ts';

/** The components that MDX may use without importing them, by name. */
export type LibraryExports = ReadonlyMap<string, { readonly library: Library; readonly value: unknown }>;

const LIBRARIES: readonly Library[] = ['core', 'slides', 'diagram', 'charts', 'model', 'live'];

export async function loadLibraryExports(): Promise<LibraryExports> {
  const found = await Promise.all(
    LIBRARIES.map(async (library) =>
      Object.entries((await import(`@scenewright/${library}`)) as Record<string, unknown>)
        .filter(([name]) => /^[A-Z]/.test(name))
        .map(([name, value]) => [name, { library, value }] as const),
    ),
  );
  return new Map(found.flat());
}

export const isSceneElement = (exports: LibraryExports, name: string | null): boolean =>
  (exports.get(name ?? '')?.value as { definition?: unknown } | undefined)?.definition !== undefined;

/** The names that a program declares, in any scope. */
function declaredNames(program: Program): Set<string> {
  const names = new Set<string>();
  visit(program, (node, key, _, ancestors) => {
    const isInPattern = ancestors.some(({ type }) => type === 'ObjectPattern' || type === 'ArrayPattern');
    const isBinding = key === 'id' || key === 'local' || key === 'params' || (isInPattern && key !== 'key');
    if (node.type === 'Identifier' && isBinding) names.add(node.name);
  });
  return names;
}

/** Does for MDX's `Math` elements what `typesetPlugin` does for a script's. */
function typesetElement(compilation: Compilation, element: JSXElement): void {
  compilation.imports.set(MATH_STYLES, new Map());
  const formula = formulaOf(element as ESTree.JSXElement);
  if (formula)
    element.openingElement.attributes.push(jsxAttribute('typeset', typeset(formula.tex, formula.display)));
}

const importsMath = ({ body }: Program): boolean =>
  body.some(
    (one) =>
      one.type === 'ImportDeclaration' &&
      one.source.value === '@scenewright/slides' &&
      one.specifiers.some(({ local }) => local.name === 'Math'),
  );

/** Imports the elements that a program uses and does not declare. One that no library has is reported and left out. */
export function importUsedElements(
  compilation: Compilation,
  program: Program,
  exports: LibraryExports,
): void {
  const declared = declaredNames(program);
  visit(program, (node: Node) => {
    if (node.type !== 'JSXElement') return;
    const { name } = node.openingElement;
    if (name.type !== 'JSXIdentifier' || !/^[A-Z]/.test(name.name)) return;
    if (name.name === 'Math' && (!declared.has('Math') || importsMath(program)))
      typesetElement(compilation, node);
    if (declared.has(name.name)) return;
    const library = exports.get(name.name)?.library;
    if (library) return void (name.name = importOwn(compilation, library, name.name));
    const near = suggest(name.name, [...declared, ...exports.keys()]);
    report(compilation, node.loc?.start.line ?? 1, {
      code: 'unknown-component',
      message: `There is no component "${name.name}", so it is left out.`,
      fix: near.startsWith('Did you') ? near : `Import it: import { ${name.name} } from './file.tsx'.`,
    });
    Object.assign(node, { type: 'JSXFragment', children: [] });
  });
}
