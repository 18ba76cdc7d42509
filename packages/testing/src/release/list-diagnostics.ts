import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { releasedPackages } from './outside.ts';

export interface Listed {
  readonly code: string;
  readonly packageName: string;
  readonly message: string;
  readonly fix: string;
}

/** The nearest earlier `const name = ...` in the blocks around `node`. */
function initializerOf(name: string, node: ts.Node): ts.Expression | undefined {
  for (let scope: ts.Node | undefined = node.parent; scope; scope = scope.parent) {
    const statements = ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : [];
    const declarations = statements.flatMap((statement) =>
      ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [],
    );
    const found = declarations.find((declaration) => declaration.name.getText() === name);
    if (found) return found.initializer;
  }
  return undefined;
}

function wordingOf(node: ts.Node | undefined): string {
  if (!node) return '…';
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)].join('…');
  if (ts.isConditionalExpression(node)) return wordingOf(node.whenTrue);
  if (ts.isIdentifier(node)) return wordingOf(initializerOf(node.text, node));
  return ts.isCallExpression(node) && node.expression.getText() === 'suggest' ? 'Did you mean …?' : '…';
}

/** A diagnostic is written as `{ code: 'name', message, fix }`, or as `f('hyphenated-name', message, fix)`, with or without `new`. */
function partsOf(node: ts.Node): (ts.Node | undefined)[] | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const parts = [...(node.arguments ?? [])];
    const isReport =
      /warn|report|problem|fail|error/i.test(node.expression.getText()) &&
      /^'\w+(-\w+)+'$/.test(parts[0]?.getText() ?? '');
    return isReport && parts.length >= 3 ? parts : undefined;
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const parts = ['code', 'message', 'fix'].map((name) => {
    const property = node.properties.find((candidate) => candidate.name?.getText() === name);
    return property && ts.isPropertyAssignment(property) ? property.initializer : property?.name;
  });
  return parts[0] && (parts[1] ?? parts[2]) ? parts : undefined;
}

/** The diagnostics in the packages' source, one for each code and package. */
export function listDiagnostics(): Listed[] {
  const listed = new Map<string, Listed>();
  for (const folder of releasedPackages) {
    const packageName = basename(folder);
    const visit = (node: ts.Node): void => {
      const [code = '…', message = '…', fix = '…'] = partsOf(node)?.map(wordingOf) ?? [];
      const key = `${code} ${packageName}`;
      if (/^[a-z]+(-[a-z]+)*$/.test(code) && message.length > (listed.get(key)?.message.length ?? 0))
        listed.set(key, { code, packageName, message, fix });
      ts.forEachChild(node, visit);
    };
    const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
      /(?<!\.test|\.fixture)\.tsx?$/.test(file),
    );
    for (const file of files.sort())
      visit(
        ts.createSourceFile(
          file,
          readFileSync(join(folder, 'src', file), 'utf8'),
          ts.ScriptTarget.Latest,
          true,
        ),
      );
  }
  return [...listed].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}
