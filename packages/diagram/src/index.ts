'use client';

export { diagramPlugin, type DiagramPluginOptions } from './plugin.ts';
export { Diagram } from './elements/diagram.ts';
export { DiagramEdge } from './elements/edge.ts';
export { DiagramGroup } from './elements/group.ts';
export { FlowLayout, GridLayout, HierarchicalLayout, ManualLayout } from './elements/layouts.ts';
export { Mermaid } from './elements/mermaid.ts';
export { DiagramNode } from './elements/node.ts';
export { DiagramNote } from './elements/note.ts';
export { DiagramTrace } from './elements/trace.ts';
export { ImagePanel, Screen } from './elements/panels.ts';
export { Branch, Fragment } from './sequence/elements/fragment.ts';
export { Activate, Deactivate, Message } from './sequence/elements/message.ts';
export { Note } from './sequence/elements/note.ts';
export { Participant, ParticipantGroup } from './sequence/elements/participant.ts';
export { SequenceDiagram } from './sequence/elements/sequence-diagram.ts';
export type { DiagramEvent } from './elements/kinds.ts';
export type { IconSet } from './icons/resolve-icons.ts';
export {
  darkGlassTheme,
  enterpriseTheme,
  lightMinimalTheme,
  neonCyberTheme,
  type Theme,
} from '@scenewright/marks';
