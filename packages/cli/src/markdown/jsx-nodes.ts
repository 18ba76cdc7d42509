import type {
  Expression,
  ExpressionStatement,
  JSXAttribute,
  JSXElement,
  JSXFragment,
  Program,
} from 'estree-jsx';
import { valueToEstree } from 'estree-util-value-to-estree';
import type { Element, ElementContent, Text } from 'hast';
import { toEstree } from 'hast-util-to-estree';

/** A node of the tree that becomes JSX: HTML, text, a component or an expression. */
export type Content = ElementContent;

export type JsxNode = Extract<Content, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

/** A prop that is code. Any other is data. */
export class Code {
  readonly expression: Expression;

  constructor(expression: Expression) {
    this.expression = expression;
  }
}

export const identifier = (name: string): Code => new Code({ type: 'Identifier', name });

export const expressionOf = (value: unknown): Expression =>
  value instanceof Code ? value.expression : valueToEstree(value);

export const arrayOf = (values: readonly unknown[]): Code =>
  new Code({ type: 'ArrayExpression', elements: values.map(expressionOf) });

export function callOf(name: string, ...values: unknown[]): Code {
  const callee = identifier(name).expression;
  return new Code({ type: 'CallExpression', callee, arguments: values.map(expressionOf), optional: false });
}

export const textNode = (value: string): Text => ({ type: 'text', value });

export const isJsx = (node: Content | undefined): node is JsxNode =>
  node?.type === 'mdxJsxFlowElement' || node?.type === 'mdxJsxTextElement';

export const isTag = (node: Content | undefined, name: RegExp): node is Element & { type: 'element' } =>
  node?.type === 'element' && name.test(node.tagName);

/** Of an HTML element or a JSX one. */
export const nameOf = (node: Content | undefined): string | undefined =>
  node?.type === 'element' ? node.tagName : isJsx(node) ? (node.name ?? undefined) : undefined;

export const childrenOf = (node: Content): Content[] => ('children' in node ? node.children : []);

export const lineOf = ({ position }: Pick<Content, 'position'>): number => position?.start.line ?? 1;

export const withoutBlanks = (nodes: readonly Content[]): Content[] =>
  nodes.filter((node) => node.type !== 'comment' && (node.type !== 'text' || /[^ \t\n]/.test(node.value)));

/** The words of some nodes, with a formula as its TeX. */
export const textOf = (nodes: readonly Content[]): string =>
  nodes
    .map((node) =>
      node.type === 'text' || node.type === 'inlineMath'
        ? node.value
        : isTag(node, /^br$/)
          ? ' '
          : textOf(childrenOf(node)),
    )
    .join('');

/** Some nodes as the value of a prop. Plain text is a string, and nothing is `undefined`. */
export function contentProp(nodes: readonly Content[]): Code | string | undefined {
  if (nodes.every(({ type }) => type === 'text')) return textOf(nodes).trim() || undefined;
  const [statement] = toEstree({ type: 'root', children: [...nodes] }).body as [ExpressionStatement];
  const fragment = statement.expression as JSXFragment;
  const [only, second] = fragment.children;
  return new Code(only?.type === 'JSXElement' && !second ? only : fragment);
}

export const programOf = (expression: Expression): Program => ({
  type: 'Program',
  sourceType: 'module',
  body: [{ type: 'ExpressionStatement', expression }],
});

function attribute(name: string, value: unknown): JsxNode['attributes'][number] {
  // A key of the author's YAML may be no name to JSX. It is spread, so that the element reports it as unknown.
  if (!/^[a-z][\w-]*$/i.test(name)) {
    const spread = { type: 'SpreadElement', argument: expressionOf({ [name]: value }) } as const;
    const estree = programOf({ type: 'ObjectExpression', properties: [spread] });
    return { type: 'mdxJsxExpressionAttribute', value: '', data: { estree } };
  }
  const estree = programOf(expressionOf(value));
  return {
    type: 'mdxJsxAttribute',
    name,
    value: { type: 'mdxJsxAttributeValueExpression', value: '', data: { estree } },
  };
}

/** An element that diagnostics are going to place at `line`. Props that are `undefined` are left out. */
export function jsx(
  name: string | null,
  line: number,
  props: Readonly<Record<string, unknown>> = {},
  children: readonly Content[] = [],
): JsxNode {
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  // A position with no offset would not be passed on.
  const point = { line, column: 1, offset: 0 };
  return {
    type: 'mdxJsxFlowElement',
    name,
    attributes: given.map(([prop, value]) => attribute(prop, value)),
    children: [...children],
    position: { start: point, end: point },
  };
}

export const jsxAttribute = (name: string, value: unknown): JSXAttribute => ({
  type: 'JSXAttribute',
  name: { type: 'JSXIdentifier', name },
  value: { type: 'JSXExpressionContainer', expression: expressionOf(value) },
});

/** An HTML element with more props, which may be code, as no property of HTML can. */
export function withProps(element: Element, props: readonly (readonly [string, unknown])[]): Content {
  const converted = expressionOf(contentProp([element])) as JSXElement;
  for (const [name, value] of props) converted.openingElement.attributes.push(jsxAttribute(name, value));
  return { type: 'mdxTextExpression', value: '', data: { estree: programOf(converted) } };
}
