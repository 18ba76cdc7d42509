import type { ElementState } from '@scenewright/compiler';
import type { ElementSpec } from '@scenewright/core';
import type { Engine, SampledFrame, WebGLStage } from '@scenewright/core/tooling';
import { Vector3 } from 'three';
import type { Point } from './gizmo.ts';

type Parts = NonNullable<ReturnType<NonNullable<ElementSpec['locate']>>>;

/** The parts of each diagram, chart or other composite that is on the screen, the last written first. */
export function partsOf({ sampled, surface }: Engine): Parts[] {
  if (!sampled) return [];
  const { timeline, frame } = sampled;
  return timeline
    .elementsAt(frame.sceneIndex)
    .flatMap((element) => {
      const spec: ElementSpec = element.definition;
      const isShown = frame.values[element.offset]! >= 0.5;
      return (isShown && spec.locate?.(timeline, element, frame, surface.viewport.value)) || [];
    })
    .reverse();
}

/** An element's `position` in a frame, which follows a drag. */
export function positionOf({ timeline, frame }: SampledFrame, id: string): Vector3 | undefined {
  const state = timeline.segments[frame.sceneIndex]?.states.get(id);
  return state && new Vector3().fromArray(frame.values, state.offset + state.definition.slots.position!);
}

/** Where a point of the world is seen. One behind the camera is put off the screen, on the side where it lies. */
export function project({ camera }: WebGLStage, position: Vector3): Point {
  const seen = position.clone().applyMatrix4(camera.matrixWorldInverse);
  if (seen.z < 0) seen.applyMatrix4(camera.projectionMatrix);
  else seen.setZ(0).setLength(10);
  return { x: (1 + seen.x) / 2, y: (1 - seen.y) / 2 };
}

/** The middle of an element's region, as far off as the camera's target. `undefined` for one in world units. */
export function middleOfRegion({ camera, pose }: WebGLStage, { props }: ElementState): Vector3 | undefined {
  if (props.w === undefined || props.position) return undefined;
  const { x, y, w, h } = props as Readonly<Record<'x' | 'y' | 'w' | 'h', number>>;
  const depth = new Vector3(...pose.target).project(camera).z;
  return new Vector3(2 * x + w - 1, 1 - 2 * y - h, depth).unproject(camera);
}
