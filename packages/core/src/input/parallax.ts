import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';

/** The time constant with which the camera follows. */
const FOLLOW_SECONDS = 0.15;
/** A tilt of this many degrees counts as the pointer at the edge. */
const FULL_TILT = 25;
/** Less than this is a sensor's noise, which would keep a story at rest drawing. */
const LEAST_TILT_CHANGE = 0.03;
const ARRIVED = 1e-3;

const within = (value: number, limit: number): number => Math.min(Math.max(value, -limit), limit);

/** Whether either of the two scenes in play has it. */
const hasParallax = ({ sampled }: Engine): boolean =>
  [0, 1].some((ahead) =>
    Boolean(
      sampled?.timeline.segments[sampled.frame.sceneIndex + ahead]?.states.get('camera')?.props.parallax,
    ),
  );

/** Keeps `viewer.lean` following the pointer, or the tilt of a phone that reports it. */
export function bindParallax(engine: Engine): () => void {
  const { lean } = engine.viewer;
  const goal = { x: 0, y: 0 };
  /** How the phone is held when the viewer means no tilt. */
  let level: { beta: number; gamma: number } | undefined;

  function aim(x: number, y: number): void {
    Object.assign(goal, { x: within(x, 1), y: within(y, 1) });
    if (!engine.surface.reducedMotion.value && hasParallax(engine)) engine.invalidate();
  }

  function onPointer({ pointerType, clientX, clientY }: PointerEvent): void {
    const box = engine.surface.node.value?.getBoundingClientRect();
    if (pointerType === 'touch' || !box?.width || !box.height) return;
    aim((2 * (clientX - box.left)) / box.width - 1, 1 - (2 * (clientY - box.top)) / box.height);
  }

  function onTilt({ beta, gamma }: DeviceOrientationEvent): void {
    if (beta === null || gamma === null) return;
    // The level is dragged along, so that a viewer who lies down is not left at the edge.
    const right = within(gamma - (level?.gamma ?? gamma), FULL_TILT);
    const up = within(beta - (level?.beta ?? beta), FULL_TILT);
    level = { beta: beta - up, gamma: gamma - right };
    const turn = (screen.orientation.angle * Math.PI) / 180;
    const x = (right * Math.cos(turn) + up * Math.sin(turn)) / -FULL_TILT;
    const y = (up * Math.cos(turn) - right * Math.sin(turn)) / FULL_TILT;
    if (Math.hypot(within(x, 1) - goal.x, within(y, 1) - goal.y) > LEAST_TILT_CHANGE) aim(x, y);
  }

  function follow(seconds: number): void {
    if (engine.capture.shot.value || engine.surface.reducedMotion.value) {
      lean.x = lean.y = 0;
      return;
    }
    // Where it would not show, easing would only draw the same frame again and again.
    const hasArrived = !hasParallax(engine) || Math.hypot(goal.x - lean.x, goal.y - lean.y) < ARRIVED;
    const left = hasArrived ? 0 : Math.exp(-seconds / FOLLOW_SECONDS);
    lean.x = goal.x + (lean.x - goal.x) * left;
    lean.y = goal.y + (lean.y - goal.y) * left;
    if (!hasArrived) engine.invalidate();
  }

  return allOf(
    engine.editing.subscribe(({ seconds }) => follow(seconds)),
    listen(window, 'pointermove', onPointer, { passive: true }),
    listen(
      window,
      'pointerout',
      (event) => event.relatedTarget ?? (event.pointerType === 'touch' || aim(0, 0)),
    ),
    listen(window, 'deviceorientation', onTilt),
  );
}
