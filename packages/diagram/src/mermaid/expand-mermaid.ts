import type { Appearance, ElementDefinition, ElementNode, ExpandContext } from '@scenewright/core';
import type { MermaidProps } from '../elements/mermaid.ts';
import { cachedOrComputed } from '../stored-results.ts';
import { definitionsUnder } from './definitions.ts';
import { hasDarkInk } from './has-dark-ink.ts';
import type { MermaidElement } from './mermaid-diagram.ts';

/** Part of the key under which a build stores what it read. Raise it when the same text would be read differently. */
const VERSION = 2;

type StoryNode = Parameters<Appearance['create']>[0];

/** What a scene's text says. The parser is loaded only for a text that is not stored. */
async function readText(appearance: Appearance, context: ExpandContext): Promise<MermaidElement | undefined> {
  const { text, firstLine } = appearance.node.props as MermaidProps;
  if (text === undefined) {
    const fix = 'Write the diagram as its only child, in a string: {`flowchart LR; a --> b`}.';
    return void appearance.report({ code: 'missing-prop', message: 'it holds no text.', fix });
  }
  const { diagram, problems } = await cachedOrComputed(
    context,
    { VERSION, mermaid: text },
    ({ mermaidSchema }) => mermaidSchema(),
    async () => (await import('./read-mermaid.ts')).readMermaid(text),
  );
  for (const { line, message, ...problem } of problems)
    appearance.report(
      firstLine
        ? { ...problem, message, line: firstLine + line - 1 }
        : { ...problem, message: `line ${line} of its text: ${message}` },
    );
  if (!diagram) return undefined;
  const { element, title } = diagram;
  return { ...element, props: { ...element.props, description: element.props.description ?? title } };
}

/** The element that a text stands for, with the id, the props and the timing that were written on its `Mermaid`. */
async function createElement(appearance: Appearance, read: MermaidElement): Promise<ElementNode | undefined> {
  const { node } = appearance;
  const definitions = await definitionsUnder(read.name);
  const nodeOf = ({ name, props, children = [] }: MermaidElement): StoryNode => ({
    definition: definitions.get(name)!,
    props,
    children: children.map(nodeOf),
    source: node.source,
  });
  const created = appearance.create(nodeOf({ ...read, props: { ...read.props, id: node.id } }));
  if (!created) return undefined;

  const { definition, children } = created;
  const props = { ...created.props };
  for (const [name, value] of Object.entries(node.props)) {
    if (name in definition.props) props[name] = value ?? props[name];
    else if (name !== 'text' && name !== 'firstLine' && node.authored[name] !== undefined) {
      const message = `${name} has no effect on a ${definition.name}, which its text describes.`;
      appearance.report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove it.' });
    }
  }
  const written = node.children.filter(({ definition: { name, parents } }) => {
    if (parents?.includes(definition.name)) return true;
    const message = `${name} has no effect in a ${definition.name}, which its text describes.`;
    appearance.report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove it.' });
    return false;
  });
  return { ...node, definition, props, children: [...children, ...written] };
}

/** Turns each scene's text into elements, and expands those of one kind together, as if they had been written. */
export async function expandMermaid(
  appearances: readonly Appearance[],
  context: ExpandContext,
): Promise<(ElementNode | undefined)[]> {
  const byKind = new Map<ElementDefinition, Appearance[]>();
  const texts: (MermaidElement | undefined)[] = [];
  for (const appearance of appearances) texts.push(await readText(appearance, context));
  // One theme for all its scenes, so that it does not change with a style in one of them.
  const theme = texts.some((read) => read && hasDarkInk(read)) ? 'lightMinimal' : undefined;
  for (const [index, appearance] of appearances.entries()) {
    const read = texts[index];
    const node = read && (await createElement(appearance, { ...read, props: { ...read.props, theme } }));
    if (node) byKind.set(node.definition, [...(byKind.get(node.definition) ?? []), { ...appearance, node }]);
  }

  const bySceneId = new Map<string, ElementNode | undefined>();
  for (const [definition, ofKind] of byKind) {
    const expanded = await definition.expand!(ofKind, context);
    ofKind.forEach(({ sceneId }, index) => bySceneId.set(sceneId, expanded[index]));
  }
  return appearances.map(({ sceneId }) => bySceneId.get(sceneId));
}
