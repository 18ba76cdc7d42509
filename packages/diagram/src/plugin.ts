import { definePlugin, type Plugin } from '@scenewright/core';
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

/** Diagrams, image panels and screens, for an engine's `plugins`. */
export function diagramPlugin(options: DiagramPluginOptions = {}): Plugin {
  const layouts = [HierarchicalLayout, GridLayout, FlowLayout, ManualLayout];
  const elements = [Diagram, DiagramNode, DiagramEdge, DiagramGroup, ...layouts, ImagePanel, Screen];
  return definePlugin({ name: 'diagram', package: '@scenewright/diagram', elements, options });
}
