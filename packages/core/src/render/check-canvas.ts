import {
  diagnose,
  placeOfState,
  type Diagnostic,
  type ElementState,
  type Timeline,
} from '@scenewright/compiler';
import { presentationOf } from '../collect/define-element.tsx';
import type { Plugin } from '../collect/define-plugin.ts';

const WARNING = {
  code: 'needs-webgl',
  severity: 'warning',
  fix: 'Remove it, or remove renderer="canvas" to draw the story in WebGL.',
} as const;

/** What is lost of an element on a 2D canvas, if anything. */
function lossOf({ definition, props }: ElementState): string | undefined {
  const { view, canvas } = presentationOf(definition);
  if (view && !canvas) return `renderer="canvas" cannot draw a ${definition.name}, so it is left out.`;
  const movesCamera = definition.name === 'Action' && String(props.type).startsWith('camera.');
  if (movesCamera || definition.setting === 'camera')
    return 'renderer="canvas" has no camera, so this has no effect.';
  const ignored = canvas?.ignores?.find((name) => props[name] !== definition.props[name]?.default);
  return ignored && `renderer="canvas" draws everything face on, so ${ignored} has no effect.`;
}

/** Warnings of the elements that a 2D canvas cannot show. Each names the first of its kind. */
export function checkCanvasElements({ segments }: Timeline): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  for (const { states } of segments) {
    for (const state of states.values()) {
      const message = lossOf(state);
      const key = message && state.definition.name + message;
      if (key && !found.has(key)) found.set(key, diagnose({ ...WARNING, message }, placeOfState(state)));
    }
  }
  return [...found.values()];
}

/** Warnings of the plugins whose systems a 2D canvas cannot run. */
export const checkCanvasSystems = ({ plugins }: Timeline): Diagnostic[] =>
  (plugins as Plugin[])
    .filter(({ systems = [] }) => systems.length > 0)
    .map(({ name }) => ({
      ...WARNING,
      message: `renderer="canvas" cannot run the systems of the plugin "${name}".`,
    }));
