import { Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import * as elements from '@scenewright/diagram';
import {
  readMermaid,
  textSizeIn,
  type MermaidDiagram,
  type MermaidElement,
} from '@scenewright/diagram/tooling';
import { createElement, type FunctionComponent, type ReactElement } from 'react';
import { inRegion } from './write-story.ts';

/** A file's direction is kept while its text is at least this many pixels high at 1280 × 720. */
const MIN_KEPT_SIZE = 11;
/** Another direction must make the text larger by this factor. */
const MIN_GAIN = 1.05;
/** Past this many elements no direction is readable, and measuring takes long. */
const MAX_MEASURED = 600;

const LAYOUT = 'HierarchicalLayout';

const countIn = ({ children = [] }: MermaidElement): number =>
  children.reduce((sum, child) => sum + countIn(child), 1);

function toJsx({ name, props, children = [] }: MermaidElement): ReactElement {
  const type = (elements as unknown as Record<string, FunctionComponent<object>>)[name]!;
  return createElement(type, props, ...children.map(toJsx));
}

async function textSizeOf(diagram: MermaidDiagram): Promise<number> {
  const element = inRegion(diagram);
  const timeline = await compileScenes(createElement(Scene, { key: 'measured' }, toJsx(element)), {
    inferPlugins: true,
  });
  const placed = timeline.segments[0]?.states.get(element.props.id as string);
  return placed ? textSizeIn(placed.node, false) : Infinity;
}

/** The element with `direction="auto"` and, if `deeply`, with that in the groups that have a direction too. */
function withAuto(element: MermaidElement, deeply: boolean): MermaidElement {
  const undirected = ({ children, ...rest }: MermaidElement): MermaidElement => ({
    ...rest,
    children: children?.map((child) => (child.name === LAYOUT ? auto(child) : undirected(child))),
  });
  const auto = (layout?: MermaidElement) => ({
    name: LAYOUT,
    props: { ...layout?.props, direction: 'auto' },
  });
  const { children = [] } = deeply ? undirected(element) : element;
  const others = children.filter(({ name }) => name !== LAYOUT);
  return { ...element, children: [auto(children.find(({ name }) => name === LAYOUT)), ...others] };
}

/** A diagram whose direction is left to layout, and the size of its text before and after, in pixels. */
export interface Freed {
  readonly diagram: MermaidDiagram;
  readonly from: number;
  readonly to: number;
}

/** The diagram of a Mermaid text with `direction="auto"`, if its text is too small without and larger with. */
export async function freeDirection(text: string): Promise<Freed | undefined> {
  const { diagram } = readMermaid(text);
  if (diagram?.element.name !== 'Diagram' || countIn(diagram.element) > MAX_MEASURED) return undefined;
  const from = await textSizeOf(diagram);
  let best = { diagram, from, to: from };
  for (const deeply of [false, true]) {
    if (best.to >= MIN_KEPT_SIZE) break;
    const freed = { ...diagram, element: withAuto(diagram.element, deeply) };
    const to = await textSizeOf(freed);
    if (to > best.to * MIN_GAIN) best = { diagram: freed, from, to };
  }
  return best.diagram === diagram ? undefined : best;
}
