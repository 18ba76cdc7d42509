import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from './outside.ts';
import { createProgram } from './typescript-program.ts';

const TEMPLATES = 'packages/cli/templates';
const pages = [
  'README.md',
  'llms.txt',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Where `@react-three/drei` resolves as well as the workspace's own packages. */
const HOME = join(root, 'packages/fiber/snippets');

/** What a fragment may use without declaring it. */
const GIVEN = `declare const scenes: import('react').ReactNode; declare const Story: () => import('react').ReactNode;`;

function snippetsOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```tsx?\n(.*?)^```/gms)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    // A snippet whose first line names a file can be imported by the page's others.
    const name = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `line-${line}.tsx`;
    return { page, line, code, path: join(HOME, page, name) };
  });
}

/** Where each value that authors use comes from, according to the API snapshots. */
function exportedNames() {
  const apis = ['core', 'diagram', 'charts', 'model', 'slides', 'cli'].map((name) =>
    readFileSync(join(root, 'packages', name, 'api.txt'), 'utf8'),
  );
  const sections = apis.join('\n').split(/^# /m).slice(1);
  return new Map(
    sections.flatMap((section) =>
      [...section.matchAll(/^(?:<|type )?(\w+)/gm)].map(([, name]) => [name, section.split('\n')[0]]),
    ),
  );
}

/** Imports, on one line, whatever of ours a snippet uses and does not bring itself. */
function withImports(code, exported) {
  if (/^import .* from '@scenewright/m.test(code))
    return `${GIVEN.replace(/declare const (\w+):.*?;/g, (all, name) => (new RegExp(`(const|function|import) ${name}\\b`).test(code) ? '' : all))}${code}`;
  // In `Math.PI`, `Math` is JavaScript's and not the slides' element.
  const used = [...new Set(code.match(/\b(?!Math\.)\w+\b/g))].filter(
    (name) => exported.has(name) && !new RegExp(`(const|function|type|interface) ${name}\\b`).test(code),
  );
  const given = /(const|function|import) (scenes|Story)\b/.test(code) ? '' : GIVEN;
  return `${used.map((name) => `import { ${name} } from '${exported.get(name)}';`).join('')}${given}export {};${code}`;
}

it('type-checks every snippet in the manual, and every template', () => {
  const exported = exportedNames();

  const templates = readdirSync(join(root, TEMPLATES)).flatMap((name) => {
    const page = `${TEMPLATES}/${name}/story.tsx`;
    if (!existsSync(join(root, page))) return [];
    return { page, line: 0, code: readFileSync(join(root, page), 'utf8'), path: join(HOME, `${name}.tsx`) };
  });
  const snippets = [...pages.flatMap(snippetsOf), ...templates];
  const files = Object.fromEntries(snippets.map(({ path, code }) => [path, withImports(code, exported)]));
  const asUsersHaveIt = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noUncheckedIndexedAccess: false,
    verbatimModuleSyntax: false,
  };
  const program = createProgram(files, asUsersHaveIt);

  const mistakes = snippets.flatMap(({ page, line, path }) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const where = line + 1 + file.getLineAndCharacterOfPosition(start).line;
        return `${page}:${where} ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300)}`;
      },
    );
  });
  expect(snippets.length).toBeGreaterThan(20);
  expect(mistakes).toEqual([]);
});
