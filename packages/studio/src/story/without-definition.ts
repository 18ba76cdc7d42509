import type { ReferenceHint } from '@scenewright/compiler';

const inDiagram: ReferenceHint = { within: 'Diagram' };

/**
 * What is assumed of an element that `readElements` was given no plugin for. Scripts written for 0.1 pass none, and
 * rely on this. It never grows, and the editor never reads it: a running story has its definitions.
 */
export const WITHOUT_DEFINITION = {
  scenes: ['Scene', 'Slide'],
  flattensIds: ['DiagramGroup'],
  references: { targetId: {}, from: inDiagram, to: inDiagram, focus: inDiagram },
  requiredReferences: ['from', 'to'],
};
