import type { ElementDefinition, Plugin, SourcePosition } from '@scenewright/compiler';
import type { ESTree } from 'vite';
import type { Literal, Sources, StoryElement } from './edit.ts';
import { keyOf, readAttribute, readLiteral } from './literals.ts';
import { codeOf, parseSource, positionOf, type SourceFile, type Written } from './parse-source.ts';
import { objectOf } from './set-props.ts';
import { textRuns } from './text-runs.ts';

/** How an element is written, apart from what is under it. */
export interface Writing {
  /** The props that are written out in full. */
  readonly props: Readonly<Record<string, Literal>>;
  /** The code of the others. A member of `portrait` is named as in `portrait.x`. */
  readonly computed: Readonly<Record<string, string>>;
  /** The code of its spread attributes, which may give it any other prop. */
  readonly spread: string | undefined;
  /** It is written in a loop, or in a function that an array's method calls. */
  readonly inLoop: boolean;
  /** The runs of text under it, which a `text` edit counts from 0. */
  readonly texts: readonly string[];
}

/** An element as its file has it. */
export interface SourceElement extends StoryElement, Writing {
  readonly at: SourcePosition;
  readonly props: Writing['props'];
  readonly children: readonly SourceElement[];
}

/** Whether a node runs what is in it more than once. */
export function repeats(node: ESTree.Node): boolean {
  if (/^(For|While|DoWhile)\w*Statement$/.test(node.type)) return true;
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  const method = callee?.type === 'MemberExpression' ? callee.property : undefined;
  return (
    method?.type === 'Identifier' && ['map', 'flatMap', 'forEach', 'from', 'reduce'].includes(method.name)
  );
}

export function writingOf(source: SourceFile, { node, ancestors }: Written): Writing {
  const props: Record<string, Literal> = {};
  const computed: Record<string, string> = {};
  const spreads: string[] = [];
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      spreads.push(codeOf(source, attribute));
      continue;
    }
    const name = codeOf(source, attribute.name);
    const value = readAttribute(attribute);
    const object = name === 'portrait' ? objectOf(attribute) : undefined;
    if (value !== undefined) props[name] = value;
    else if (!object) computed[name] = codeOf(source, attribute.value!).replace(/^\{|\}$/g, '');
    for (const member of (object?.properties ?? []) as ESTree.ObjectProperty[]) {
      if (readLiteral(member.value) === undefined)
        computed[`portrait.${keyOf(member)}`] = codeOf(source, member.value);
    }
  }
  const texts = textRuns(node).map(({ text }) => text);
  return { props, computed, spread: spreads.join(' ') || undefined, inLoop: ancestors.some(repeats), texts };
}

function definitionsByName(plugins: readonly Plugin[]): Map<string, ElementDefinition> {
  const definitions = plugins.flatMap(({ elements }) => elements);
  return new Map(
    definitions.flatMap((one) => [one.name, one.formerName ?? one.name].map((name) => [name, one] as const)),
  );
}

/**
 * The JSX in some files, as trees. Nothing is run, so JSX in a constant or a component is a tree of its own.
 * An element that one of `plugins` provides gets its definition, by name.
 */
export function readElements(sources: Sources, plugins: readonly Plugin[] = []): SourceElement[] {
  const definitions = definitionsByName(plugins);
  const roots: SourceElement[] = [];
  for (const [file, text] of Object.entries(sources)) {
    const source = parseSource(file, text);
    const childrenOf = new Map<ESTree.Node | undefined, SourceElement[]>([[undefined, roots]]);
    for (const written of source.elements.values()) {
      const { node, ancestors } = written;
      const children: SourceElement[] = [];
      childrenOf.set(node, children);
      const name = codeOf(source, node.openingElement.name);
      childrenOf.get(ancestors.find(({ type }) => type === 'JSXElement'))!.push({
        name,
        ...(definitions.has(name) && { definition: definitions.get(name) }),
        at: positionOf(source, node.start),
        ...writingOf(source, written),
        children,
      });
    }
  }
  return roots;
}
