import { parseSync, type ESTree, type Plugin } from 'vite';

type Statement = ESTree.Program['body'][number];

/** The `X` of a statement `X.a.b = value`. */
function assignedClass(statement: Statement | undefined): string | undefined {
  if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;
  let target: ESTree.Node = statement.expression.left;
  if (target.type !== 'MemberExpression') return undefined;
  while (target.type === 'MemberExpression') target = target.object;
  return target.type === 'Identifier' ? target.name : undefined;
}

/** Wraps each class, with the assignments to it that follow, in a call that is marked pure. */
export function wrapClasses(code: string): string {
  const { body } = parseSync('three.js', code).program;
  const textOf = (statements: Statement[]) =>
    statements.map(({ start, end }) => code.slice(start, end)).join('\n');
  const isFunction = (statement: Statement | undefined) => statement?.type === 'FunctionDeclaration';
  let result = '';
  let copied = 0;
  body.forEach((statement, index) => {
    if (statement.type !== 'ClassDeclaration' || !statement.id) return;
    const { name } = statement.id;
    // Functions are hoisted, so any that stand between a class and its assignments can move.
    let end = index + 1;
    while (assignedClass(body[end]) === name || isFunction(body[end])) end++;
    const run = body.slice(index, end);
    const inside = run.filter((one) => !isFunction(one));
    if (inside.length === 1) return;
    result += code.slice(copied, statement.start);
    result += `const ${name} = /* @__PURE__ */ (() => {\n${textOf(inside)};\nreturn ${name};\n})();\n`;
    result += textOf(run.filter(isFunction));
    copied = run.at(-1)!.end;
  });
  return result + code.slice(copied);
}

/**
 * three gives some classes their defaults by assigning to the prototype. A bundler must take that for a side effect,
 * and so keeps the whole animation system and more in every page. This lets it drop those that are not used.
 */
export const shakeThree: Plugin = {
  name: 'scenewright:shake-three',
  apply: 'build',
  transform: {
    filter: { id: /\/three\/build\/three\.core\.js$/ },
    handler: (code) => ({ code: wrapClasses(code), map: { mappings: '' } }),
  },
};
