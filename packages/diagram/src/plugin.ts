import type { ElementDefinition, Plugin } from '@scenewright/core';
import { Diagram } from './elements/diagram.ts';
import { DiagramEdge } from './elements/edge.ts';
import { DiagramGroup } from './elements/group.ts';
import { FlowLayout, GridLayout, HierarchicalLayout, ManualLayout } from './elements/layouts.ts';
import { DiagramNode } from './elements/node.ts';
import { ImagePanel, Screen } from './elements/panels.ts';
import type { IconSet } from './icons/resolve-icons.ts';

export interface DiagramPluginOptions {
  /** The ids of the story's diagrams. When it is given, any other id is a warning. */
  readonly diagrams?: readonly string[] | undefined;
  /** Icons of your own, by namespace. A built-in namespace may be added to. */
  readonly icons?: Readonly<Record<string, IconSet>> | undefined;
}

/** One list for every `diagramPlugin()`, since a part of the page that loads later may add to it. */
const elements: ElementDefinition[] = [];

/** Makes an element one of the plugin's as its module loads, so that a page which does not import it lacks its code. */
export function addToDiagramPlugin<Element extends { readonly definition: ElementDefinition }>(
  element: Element,
): Element {
  elements.push(element.definition);
  return element;
}

/** Diagrams, image panels and screens, for an engine's `plugins`. */
export function diagramPlugin(options: DiagramPluginOptions = {}): Plugin {
  // Not as this module loads: these import it.
  if (!elements.includes(Diagram.definition)) {
    const layouts = [HierarchicalLayout, GridLayout, FlowLayout, ManualLayout];
    const usual = [Diagram, DiagramNode, DiagramEdge, DiagramGroup, ...layouts, ImagePanel, Screen];
    elements.unshift(...usual.map(({ definition }) => definition));
  }
  return { name: 'diagram', package: '@scenewright/diagram', elements, options };
}
