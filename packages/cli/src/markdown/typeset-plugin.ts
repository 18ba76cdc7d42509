import { parseSync, Visitor, type ESTree, type Plugin } from 'vite';
import { SCRIPT } from '../story/source-reader.ts';
import { MATH_STYLES } from './math-styles.ts';

/** The text of an expression that is the same whenever it runs. */
function constantOf(node: ESTree.JSXExpression | ESTree.JSXChild): string | undefined {
  if (node.type === 'JSXExpressionContainer') return constantOf(node.expression);
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  // Which entities it holds is for the JSX compiler to say.
  if (node.type === 'JSXText')
    return node.value.includes('&') ? undefined : node.value.replace(/\s*\n\s*/g, ' ');
  if (node.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
  if (node.type !== 'TaggedTemplateExpression' || node.quasi.expressions.length > 0) return undefined;
  const { tag } = node;
  const isRaw =
    tag.type === 'MemberExpression' &&
    'name' in tag.object &&
    tag.object.name === 'String' &&
    'name' in tag.property &&
    tag.property.name === 'raw';
  return isRaw ? node.quasi.quasis[0]!.value.raw : undefined;
}

/** What a `Math` element says, if that is written out in full. */
export function formulaOf({
  openingElement,
  children,
}: ESTree.JSXElement): { tex: string; display: boolean } | undefined {
  let display = false;
  for (const attribute of openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') return undefined;
    const { name } = attribute.name;
    if (name === 'children' || name === 'typeset' || (name === 'display' && attribute.value))
      return undefined;
    display ||= name === 'display';
  }
  const parts = children.map(constantOf);
  return parts.includes(undefined) ? undefined : { tex: parts.join('').trim(), display };
}

/** Typesets the `Math` elements of the user's scripts, so that their page loads no typesetter. No line moves. */
export const typesetPlugin = (): Plugin => ({
  name: 'scenewright:typeset',
  enforce: 'pre',
  transform: {
    filter: {
      id: { include: SCRIPT, exclude: /\/node_modules\// },
      code: /\bMath\b[^;]*\}\s*from\s*['"]@scenewright\/slides['"]/,
    },
    async handler(code, id) {
      const { program, module } = parseSync(id, code);
      const local = module.staticImports
        .filter(({ moduleRequest }) => moduleRequest.value === '@scenewright/slides')
        .flatMap(({ entries }) => entries)
        .find(({ importName }) => importName.name === 'Math')?.localName.value;
      if (!local) return null;
      const { typeset } = await import('@scenewright/slides/tooling');
      const insertions: [at: number, text: string][] = [];
      new Visitor({
        JSXElement(element) {
          const { name } = element.openingElement;
          const formula = name.type === 'JSXIdentifier' && name.name === local && formulaOf(element);
          if (formula)
            insertions.push([
              name.end,
              ` typeset={${JSON.stringify(typeset(formula.tex, formula.display))}}`,
            ]);
        },
      }).visit(program);
      let typesetCode = code;
      for (const [at, text] of insertions.toSorted(([a], [b]) => b - a))
        typesetCode = typesetCode.slice(0, at) + text + typesetCode.slice(at);
      return { code: `${typesetCode}\nimport ${JSON.stringify(MATH_STYLES)};`, map: null };
    },
  },
});
