import { clamp01, mixOf, type Frame, type Segment, type Timeline } from '@scenewright/compiler';
import type { Box3 } from 'three';
import { sameValue } from '../../base/same-value.ts';
import { presentationOf } from '../../collect/define-element.tsx';
import { isBuiltIn } from '../built-in.ts';
import { CAMERA_DEFAULTS as defaults } from './camera-defaults.ts';
import type { CameraProps } from './camera.ts';
import { blendOrbits, DEFAULT_FOV, lerp, orbitAbout, THREE_QUARTER_VIEW } from '../../base/orbit.ts';
import type { Pose } from '../../collect/view-contract.ts';
import { isFitted } from '../primitives/is-fitted.ts';
import type { Flight, Pilot, Station } from './flight.ts';
import { frameBounds } from './frame-bounds.ts';

/** The clipping planes, as multiples of the distance to the target, unless they are authored. */
const NEAR = 0.02;
const FAR = 400;

/** A pose, and how far the viewer's pointer may swing it. */
export interface AuthoredPose extends Pose {
  readonly parallax?: number;
}

export const DEFAULT_POSE: Pose = {
  ...orbitAbout(defaults.target, defaults.position),
  fov: DEFAULT_FOV,
  near: defaults.distance * NEAR,
  far: defaults.distance * FAR,
  exposure: 1,
  orthographic: 0,
};

interface ScenePose extends Station {
  readonly orthographic: number;
  /** It is to frame the scene's content, and the scene has none. */
  readonly aimless: boolean;
}

/** What is fitted to a region, such as a chart, is meant to be seen square on. */
function hasRegionContent({ states }: Segment): boolean {
  for (const state of states.values()) {
    const { definition, props } = state;
    if (isFitted(state)) return true;
    if (presentationOf(definition).view && 'w' in props && props.position === undefined) return true;
  }
  return false;
}

function cameraOf(segment: Segment): CameraProps {
  const state = segment.states.get('camera');
  if (state && isBuiltIn(state.definition, 'Camera')) return state.props as CameraProps;
  return { ...defaults, mode: 'fit', ...(hasRegionContent(segment) ? {} : THREE_QUARTER_VIEW) };
}

function pilotIn(segment: Segment | undefined): Pilot | undefined {
  const definition = segment?.states.get('camera')?.definition;
  return isBuiltIn(definition, 'Camera') ? (definition as unknown as Pilot) : undefined;
}

/** Between two scenes that have no `Camera`, and so have the same lens. */
function blendDefaults(from: ScenePose, to: ScenePose, mix: number): AuthoredPose {
  if (from === to || mix === 0) return from;
  if (mix === 1) return to;
  const orbit = blendOrbits(from, to, mix, true);
  const [near, far] = [lerp(from.near, to.near, clamp01(mix)), lerp(from.far, to.far, clamp01(mix))];
  return { ...from, ...orbit, distance: Math.max(orbit.distance, 1e-6), near, far };
}

/** Resolves each scene's camera to a pose, whatever its mode, and blends neighbours. */
export class AuthoredPoses {
  readonly #boundsOf: (sceneIndex: number, targetId: string | undefined) => Box3;
  readonly #poses = new Map<number, ScenePose>();
  #flight: { readonly sceneIndex: number; readonly flight: Flight | undefined } | undefined;
  #aspect = 0;

  constructor(boundsOf: (sceneIndex: number, targetId: string | undefined) => Box3) {
    this.#boundsOf = boundsOf;
  }

  clear(): void {
    this.#poses.clear();
    this.#flight = undefined;
  }

  at({ segments }: Timeline, frame: Frame, aspect: number): AuthoredPose {
    const { sceneIndex } = frame;
    if (sceneIndex < 0) return DEFAULT_POSE;
    if (aspect !== this.#aspect) this.clear();
    this.#aspect = aspect;
    const from = this.#poseOf(segments, sceneIndex);
    const to = this.#poseOf(segments, Math.min(sceneIndex + 1, segments.length - 1));
    // With nothing to see in one of the two scenes, the camera has no reason to move.
    if (from.aimless !== to.aimless) return from.aimless ? to : from;
    const pilot = pilotIn(segments[sceneIndex]) ?? pilotIn(segments[sceneIndex + 1]);
    if (!pilot) return blendDefaults(from, to, frame.mix);
    if (this.#flight?.sceneIndex !== sceneIndex)
      this.#flight = {
        sceneIndex,
        flight: pilot.planFlight(segments, sceneIndex, (at) => this.#poseOf(segments, at)),
      };
    const { flight } = this.#flight;
    if (!flight || (from === to && !flight.curve)) return from;
    const viewpoint = pilot.viewpointIn(flight, frame);
    if (viewpoint === from) return from;
    if (viewpoint === to) return to;
    const orthographic = lerp(from.orthographic, to.orthographic, clamp01(mixOf(frame, flight.camera)));
    return { ...viewpoint, orthographic };
  }

  /** One scene's pose, for the aspect last given to `at`. */
  of({ segments }: Timeline, sceneIndex: number): Pose {
    return this.#poseOf(segments, sceneIndex);
  }

  #poseOf(segments: readonly Segment[], index: number): ScenePose {
    const known = this.#poses.get(index);
    if (known) return known;
    const segment = segments[index]!;
    const camera = { ...cameraOf(segment), orthographic: 0 };
    camera.orthographic = Number(camera.projection === 'orthographic');
    let orbit = camera.mode === 'fit' ? this.#fit(index, camera) : camera;
    const aimless =
      !orbit &&
      !hasRegionContent(segment) &&
      !segment.states.has('floor') &&
      !segment.states.has('environment');
    orbit ??= hasRegionContent(segment) ? DEFAULT_POSE : camera;
    const { target, azimuth, polar } = orbit;
    const distance = Math.max(orbit.distance, 1e-6);
    const near = camera.near ?? Math.min(distance * NEAR, (camera.far ?? Infinity) / 2);
    const far = camera.far ?? Math.max(distance * FAR, near * 2);
    const { mode, fov, exposure, orthographic, roll, parallax } = camera;
    const pose = {
      target,
      azimuth,
      polar,
      distance,
      near,
      far,
      fov,
      exposure,
      orthographic,
      roll,
      parallax,
      mode,
      aimless,
    };
    // One object while the camera stands still, which lets the stage and its views keep what they worked out.
    const neighbours = [this.#poses.get(index - 1), this.#poses.get(index + 1)];
    const kept = neighbours.find((other) => sameValue(other, pose)) ?? pose;
    this.#poses.set(index, kept);
    return kept;
  }

  /** A target that the scene lacks gives way to all of its content. */
  #fit(index: number, camera: CameraProps & { orthographic: number }) {
    const aimed = this.#boundsOf(index, camera.targetId);
    const bounds = aimed.isEmpty() ? this.#boundsOf(index, undefined) : aimed;
    return bounds.isEmpty() ? undefined : frameBounds(bounds, camera, this.#aspect);
  }
}
