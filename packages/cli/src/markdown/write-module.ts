import type {
  ExportDefaultDeclaration,
  Expression,
  FunctionExpression,
  ImportDeclaration,
  JSXElement,
  Program,
} from 'estree-jsx';
import { buildJsx } from 'estree-util-build-jsx';
import { toJs } from 'estree-util-to-js';
import { SourceMapGenerator } from 'source-map';
import { normalizePath } from 'vite';
import { ownModule } from '../story/project.ts';
import { importFrom, importOwn, type Compilation } from './compilation.ts';
import {
  callOf,
  Code,
  contentProp,
  expressionOf,
  identifier,
  jsx,
  type Content,
  type JsxNode,
} from './jsx-nodes.ts';
import { importUsedElements, type LibraryExports } from './library-exports.ts';

export interface CompiledModule {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

const elementOf = (node: Content): JSXElement => expressionOf(contentProp([node])) as JSXElement;

function importDeclarations({ imports }: Compilation): ImportDeclaration[] {
  return [...imports].map(([module, names]) => ({
    type: 'ImportDeclaration',
    source: { type: 'Literal', value: module },
    attributes: [],
    specifiers: [...names].map(([name, local]) => ({
      type: 'ImportSpecifier',
      imported: { type: 'Identifier', name },
      local: { type: 'Identifier', name: local },
    })),
  }));
}

function componentOf(compilation: Compilation, argument: Expression): Expression {
  const render: FunctionExpression = {
    type: 'FunctionExpression',
    id: { type: 'Identifier', name: 'MarkdownStory' },
    params: [{ type: 'Identifier', name: 'props' }].slice(
      compilation.isPage ? 1 : 0,
    ) as FunctionExpression['params'],
    body: { type: 'BlockStatement', body: [{ type: 'ReturnStatement', argument }] },
  };
  if (!compilation.isHot) return render;
  const keep = importFrom(compilation, normalizePath(ownModule('page/keep-across-edits')), 'keepAcrossEdits');
  return callOf(keep, identifier('import.meta.hot'), new Code(render)).expression;
}

/** The module of a file, whose default export renders `player` with `beside` next to it. */
export function writeModule(
  compilation: Compilation,
  player: JsxNode,
  beside: readonly Content[],
  exports: LibraryExports,
): CompiledModule {
  const { file, development, isPage, isHot, statements } = compilation;
  const playerElement = elementOf(player);
  if (!isPage)
    playerElement.openingElement.attributes.push({
      type: 'JSXSpreadAttribute',
      argument: identifier('props').expression,
    });
  // The player keeps its place as styles come and go with edits, or React would mount it anew.
  const root = beside.length > 0 || isHot ? expressionOf(contentProp([jsx(null, 1, {}, beside)])) : undefined;
  const whole =
    root?.type === 'JSXFragment' ? { ...root, children: [playerElement, ...root.children] } : playerElement;
  const main: ExportDefaultDeclaration = {
    type: 'ExportDefaultDeclaration',
    declaration: componentOf(compilation, whole),
  };
  const program: Program = { type: 'Program', sourceType: 'module', body: [...statements, main] };
  if (compilation.isMdx) importUsedElements(compilation, program, exports);

  // As elements of the story, the file's problems reach the terminal and the page as any others do.
  for (const { line, ...problem } of development
    ? compilation.problems.toSorted((a, b) => a.line - b.line)
    : [])
    playerElement.children.push(
      elementOf(jsx(importOwn(compilation, 'core', 'Report'), line, { ...problem })),
    );

  program.body.unshift(...importDeclarations(compilation));
  buildJsx(program, {
    runtime: 'automatic',
    development,
    filePath: file,
    importSource: development ? '@scenewright/core' : 'react',
  });
  const { value, map } = toJs(program, { filePath: file, SourceMapGenerator });
  return {
    // Vite looks for these very words.
    code: isHot ? `${value}import.meta.hot?.accept();\n` : value,
    map: JSON.stringify({ ...map, sourcesContent: [compilation.text] }),
  };
}
