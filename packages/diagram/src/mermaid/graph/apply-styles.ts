import { color, INVALID } from '@scenewright/core';
import { notCarried, type Props, type Report } from '../mermaid-diagram.ts';
import type { MermaidGraph, Styled, Styles } from './mermaid-graph.ts';

/** Gives the props for a CSS value, or `undefined` if it has none. */
type Translation = (value: string) => Props | undefined;

const anyColor = color({ about: 'Any CSS colour.' });

const paint =
  (prop: string): Translation =>
  (value) => {
    const css = value === 'none' ? 'transparent' : value;
    return anyColor.parse(css) === INVALID ? undefined : { [prop]: css };
  };

/** Mermaid's edges are 2 px wide, and ours 0.07 diagram units. */
const UNITS_PER_PIXEL = 0.035;

const width =
  (prop: string): Translation =>
  (value) =>
    /^\d*\.?\d+(px)?$/.test(value)
      ? { [prop]: Number((parseFloat(value) * UNITS_PER_PIXEL).toFixed(3)) }
      : undefined;

const dashes =
  (prop: string): Translation =>
  (value) => ({ [prop]: !/[1-9]/.test(value) ? 'solid' : parseFloat(value) <= 2 ? 'dotted' : 'dashed' });

const fraction =
  (prop: string): Translation =>
  (value) =>
    value !== '' && Number(value) >= 0 && Number(value) <= 1 ? { [prop]: Number(value) } : undefined;

const BOX = {
  fill: paint('color'),
  stroke: paint('borderColor'),
  color: paint('labelColor'),
  'stroke-dasharray': dashes('borderStyle'),
  opacity: fraction('opacity'),
};

const TRANSLATIONS: Record<'a node' | 'a subgraph' | 'an edge', Record<string, Translation>> = {
  'a node': { ...BOX, 'stroke-width': width('borderWidth') },
  'a subgraph': {
    ...BOX,
    'fill-opacity': fraction('fillOpacity'),
    'stroke-width': (value) => (parseFloat(value) === 0 ? { borderWidth: 0 } : undefined),
  },
  'an edge': {
    stroke: paint('color'),
    'stroke-width': width('thickness'),
    'stroke-dasharray': dashes('style'),
    opacity: fraction('opacity'),
    animation: () => ({ flow: 'forward' }),
    fill: (value) => (value === 'none' ? {} : undefined),
  },
};

/** Splits at commas and semicolons, but not those of `rgb(1, 2, 3)` or `stroke-dasharray: 9,5`. */
const declarationsOf = (text: string): string[] =>
  text.split(/[,;](?=\s*[a-z-]+\s*:)/i).filter((one) => one.trim() !== '');

/** Turns classes and styles into props. As in CSS, an element's own styles win over those of its classes. */
export function applyStyles(
  graph: MermaidGraph,
  classes: ReadonlyMap<string, readonly Styles[]>,
  report: Report,
): void {
  function apply(element: Styled, kind: keyof typeof TRANSLATIONS, names: readonly string[]): void {
    const translations = new Map(Object.entries(TRANSLATIONS[kind]));
    for (const { text, line } of [...names.flatMap((name) => classes.get(name) ?? []), ...element.styles]) {
      for (const declaration of declarationsOf(text)) {
        const [name = '', ...rest] = declaration.split(':').map((part) => part.trim());
        const value = rest
          .join(':')
          .replace(/!important|[\s,;]+$|\\/g, '')
          .trim();
        const props = translations.get(name.toLowerCase())?.(value);
        if (props) Object.assign(element.props, props);
        else report(line, notCarried(`The style "${name}: ${value}" on ${kind}`, 'The theme decides it.'));
      }
    }
  }

  for (const vertex of graph.vertices.values()) {
    if (vertex.isGroup) apply(vertex, 'a subgraph', vertex.classes);
    else apply(vertex, 'a node', ['default', ...vertex.classes]);
  }
  for (const edge of graph.edges) apply(edge, 'an edge', edge.classes);
}
