import { describeError } from '@scenewright/compiler';
import type { ActionInput } from '../../collect/define-plugin.ts';
import type { Engine } from '../../engine/engine.ts';
import { neighbourOf, travelTo } from '../../engine/handle.ts';
import type { Binding } from './bindings.ts';

/** Does a binding's action. Returns whether the input was used: if not, the page should have it. */
export type Perform = (binding: Binding, input: ActionInput) => boolean;

/** A movement must go this far, in viewport heights, to change the scene. */
const SWIPE = 0.08;
/** A pause this long ends a gesture, and one gesture changes the scene once. */
const GESTURE_GAP_MS = 250;

export function createPerform(engine: Engine): Perform {
  const { viewer } = engine;
  const gesture = { lastAt: -Infinity, travel: 0, spent: false };

  function changeScene(step: 1 | -1, { source, dx, dy }: ActionInput): boolean {
    const progress = neighbourOf(engine, step);
    if (source !== 'click' && source !== 'key' && source !== 'button') {
      // Content follows a finger, so dragging up or left goes on, as turning the wheel down does.
      const onward = (dx + dy) * (source === 'drag' ? -step : step);
      if (onward <= 0) return false;
      const now = performance.now();
      if (now - gesture.lastAt > GESTURE_GAP_MS) Object.assign(gesture, { travel: 0, spent: false });
      gesture.lastAt = now;
      gesture.travel += onward;
      if (gesture.spent) return true;
      if (gesture.travel < SWIPE) return progress !== undefined;
      gesture.spent = progress !== undefined;
    }
    if (progress !== undefined) travelTo(engine, progress);
    return progress !== undefined;
  }

  function performAdded(type: string, input: ActionInput): boolean {
    const handler = engine.plugins.find(({ actions }) => actions && Object.hasOwn(actions, type))?.actions?.[
      type
    ];
    try {
      handler?.(input, engine.handle);
    } catch (error) {
      const message = `The action "${type}" threw "${describeError(error)}".`;
      engine.diagnostics.report({
        code: 'action-threw',
        severity: 'error',
        message,
        fix: 'Fix the error in its handler.',
      });
    }
    return handler !== undefined;
  }

  return ({ type, speed }, raw) => {
    const input = { source: raw.source, dx: raw.dx * speed, dy: raw.dy * speed };
    const { dx, dy } = input;
    switch (type) {
      case 'camera.orbit':
        return [viewer.nudge('azimuth', -dx * Math.PI), viewer.nudge('polar', -dy * Math.PI)].includes(true);
      case 'camera.pan':
        return [viewer.nudge('panX', dx), viewer.nudge('panY', dy)].includes(true);
      case 'camera.dolly':
        return viewer.nudge('dolly', dy - dx);
      case 'camera.reset':
        viewer.reset();
        return true;
      case 'scene.next':
        return changeScene(1, input);
      case 'scene.prev':
        return changeScene(-1, input);
      default:
        return performAdded(type, input);
    }
  };
}
