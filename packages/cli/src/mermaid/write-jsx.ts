import type { PropValue } from '@scenewright/diagram/tooling';

/** Source text to put between braces as it is. */
export class Code {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export interface JsxElement {
  readonly name: string;
  readonly props: Readonly<Record<string, PropValue | Code | undefined>>;
  readonly children?: readonly JsxElement[] | undefined;
}

const WIDTH = 110;
const LIST_WIDTH = 70;

/** What a JSX attribute would end at, decode or fold: a quote, an entity, a line break or another unseen sign. */
const NOT_LITERAL = /["\p{C}\p{Zl}\p{Zp}]|&#?\w+;/u;

const isList = (value: PropValue): value is readonly PropValue[] => Array.isArray(value);

const literal = (value: PropValue): string =>
  isList(value) ? `[${value.map(literal).join(', ')}]` : JSON.stringify(value);

/** A long list has an item on each line, indented as from the attribute. */
function attribute(name: string, value: PropValue | Code): string {
  if (value === true) return name;
  if (value instanceof Code) return `${name}={${value.source}}`;
  if (isList(value) && literal(value).length > LIST_WIDTH)
    return [`${name}={[`, ...value.map((item) => `  ${literal(item)},`), ']}'].join('\n');
  return typeof value === 'string' && !NOT_LITERAL.test(value)
    ? `${name}="${value}"`
    : `${name}={${literal(value)}}`;
}

/** An element as lines of source, laid out as a person would. */
export function writeJsx({ name, props, children = [] }: JsxElement, indent: string): string[] {
  const attributes = Object.entries(props).flatMap(([prop, value]) =>
    value === undefined ? [] : attribute(prop, value),
  );
  const closer = children.length > 0 ? '>' : '/>';
  const oneLine = `${indent}<${[name, ...attributes].join(' ')}${children.length > 0 ? '' : ' '}${closer}`;
  const opening =
    oneLine.length <= WIDTH && !oneLine.includes('\n')
      ? [oneLine]
      : [
          `${indent}<${name}`,
          ...attributes.flatMap((one) => one.split('\n')).map((line) => `${indent}  ${line}`),
          indent + closer,
        ];
  if (children.length === 0) return opening;
  return [...opening, ...children.flatMap((child) => writeJsx(child, `${indent}  `)), `${indent}</${name}>`];
}

export const namesIn = ({ name, children = [] }: JsxElement): string[] => [
  name,
  ...children.flatMap(namesIn),
];
