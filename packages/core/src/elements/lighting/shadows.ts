import { clamp01, type Frame } from '@scenewright/compiler';
import { DirectionalLight, Sphere, Vector3, type Light, type PointLight, type SpotLight } from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { halfHeightOf } from '../camera/frame-bounds.ts';

const other = new Sphere();
const direction = new Vector3();

// By three's flags, so that a page with only the key light has neither class.
const isPoint = (light: Light): light is PointLight => 'isPointLight' in light;

const canCast = (light: Light): light is DirectionalLight | PointLight | SpotLight =>
  light instanceof DirectionalLight || isPoint(light) || 'isSpotLight' in light;

export function enableShadow(light: Light): void {
  if (!canCast(light)) return;
  light.castShadow = true;
  light.shadow.mapSize.setScalar(isPoint(light) ? 512 : 1024);
  light.shadow.radius = 4;
  light.shadow.autoUpdate = false;
}

/** A sphere round the content of the two scenes in play, or round what the camera sees where that is less. */
export function blendedSphere(stage: Stage, { sceneIndex, mix }: Frame, into: Sphere): void {
  const { pose, timeline, viewport } = stage;
  const seen = pose.distance * halfHeightOf(pose.fov) * Math.max(viewport.width / viewport.height, 1);

  function sphereOf(index: number, sphere: Sphere): void {
    stage.boundsOf(Math.min(index, timeline.segments.length - 1)).getBoundingSphere(sphere);
    if (sphere.radius > 0 && sphere.radius < seen * 2.5) return;
    sphere.center.fromArray(pose.target);
    sphere.radius = seen * (sphere.radius > 0 ? 2.5 : 1.5);
  }

  sphereOf(sceneIndex, into);
  sphereOf(sceneIndex + 1, other);
  // In the middle of a move it covers both scenes, since what exits is there until late and what enters from early.
  const weight = clamp01(mix);
  const both = into.clone().union(other);
  const [end, towardsBoth] =
    weight < 0.5 ? [into, clamp01(weight * 20)] : [other, clamp01((1 - weight) * 20)];
  into.center.lerpVectors(end.center, both.center, towardsBoth);
  into.radius = (end.radius + (both.radius - end.radius) * towardsBoth) * 1.1;
}

/** Points a light at its target and fits its shadow to `content`. `strength` runs from 0 to 1. */
export function aimShadow(light: Light, content: Sphere, strength: number): void {
  if (!canCast(light)) return;
  if (light.castShadow) {
    const { shadow } = light;
    const { center, radius } = content;
    if (light instanceof DirectionalLight) {
      // Only its direction matters to the lighting, so it can stand wherever its shadow needs it to.
      direction.subVectors(light.position, light.target.position).normalize();
      light.target.position.copy(center);
      light.position.copy(center).addScaledVector(direction, radius * 2);
      Object.assign(shadow.camera, {
        left: -radius,
        right: radius,
        top: radius,
        bottom: -radius,
        near: 0,
        far: radius * 12,
      });
    } else {
      const far = (light.position.distanceTo(center) + radius) * 4;
      Object.assign(shadow.camera, { near: far / 400, far });
    }
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = radius * (isPoint(light) ? 0.02 : 0.011);
    shadow.intensity = strength;
    // A light that is off still needs a map for the shaders to sample, but only one.
    shadow.needsUpdate = light.intensity > 0 || !shadow.map;
  }
  if (!isPoint(light)) light.target.updateMatrixWorld();
}
