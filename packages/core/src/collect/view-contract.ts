import type { ElementState, Frame, LiveElement, Problem, Timeline, Viewport } from '@scenewright/compiler';
import type {
  Box3,
  Group,
  OrthographicCamera,
  PerspectiveCamera,
  Plane,
  Ray,
  Scene,
  WebGLRenderer,
} from 'three';
import type { Assets } from '../assets/asset-store.ts';
import type { Orbit } from '../base/orbit.ts';

export const toneMappingNames = ['neutral', 'aces', 'agx', 'reinhard', 'linear', 'none'] as const;

export type ToneMappingName = (typeof toneMappingNames)[number];

/** Where a camera is and how it projects. */
export interface Pose extends Orbit {
  /** Vertical, in degrees. */
  readonly fov: number;
  readonly near: number;
  readonly far: number;
  readonly exposure: number;
  /** From 0, perspective, to 1, orthographic. */
  readonly orthographic: number;
  /** About the line of sight, anticlockwise, in radians. Default 0. */
  readonly roll?: number;
}

/** What views draw on. Its properties are those of the frame being drawn. */
export interface Stage {
  readonly scene: Scene;
  /** It may be shared with other engines: set whatever state you rely on, and put back the render target. */
  readonly renderer: WebGLRenderer;
  /** The canvas on the page, for pointer events. It is not always the renderer's own. */
  readonly canvas: HTMLCanvasElement;
  /** What the viewer sees through, their own orbit and dolly included. */
  readonly camera: PerspectiveCamera | OrthographicCamera;
  /** The camera as authored, before the viewer's input. Regions are fitted to this. */
  readonly pose: Pose;
  readonly viewport: Viewport;
  /** Whether the story is being printed. A view whose overlay then shows it as vectors draws nothing. */
  readonly printing: boolean;
  /** Whether the viewer has asked for less motion. */
  readonly reducedMotion: boolean;
  /** Whether `frame.clock` advances by itself. It stands still in a pause, in an export and under reduced motion. */
  readonly clockRuns: boolean;
  readonly pixelRatio: number;
  readonly timeline: Timeline;
  readonly assets: Assets;
  /** Those of `ClipPlane`, as the last draw placed them. What is behind any of them is cut away, and `pick` must miss it. */
  readonly clippingPlanes: Plane[];
  /** True in an unseen draw whose purpose is to compile shaders: run every pass that any scene will. */
  readonly priming: boolean;
  /** Asks for another frame. */
  invalidate(): void;
  /** Keeps the engine's `ready` waiting until the returned function is called. */
  hold(): () => void;
  /** Call it during `update` while something visible follows `frame.clock`. */
  keepLooping(): void;
  /** Call it after adding new kinds of material. Everything in the scene, visible or not, is then compiled. */
  prime(): void;
  /** The world bounds of what a scene holds, as views report them. Do not change it. */
  boundsOf(sceneIndex: number): Box3;
  /** The same for one of the two scenes in play, with what is fitted to regions too. Call it after `update`. */
  liveBoundsOf(sceneIndex: number, into: Box3): Box3;
  /** The camera as authored, at rest in one scene. */
  poseOf(sceneIndex: number): Pose;
  /** Whether an element is in both scenes with the same values for these props, so that a view may skip them. */
  isSteady(element: LiveElement, props: readonly string[]): boolean;
  /** Raises a diagnostic, once, about an element or the story as a whole. */
  report(problem: Problem, state?: ElementState): void;
}

/** Where a ray meets an element. */
export interface Hit {
  readonly element: LiveElement;
  /** Along the ray, in world units. */
  readonly distance: number;
}

/** What a view moves other elements with. */
export interface Mover {
  /** Replaces the numbers of one of an element's props, for this frame. */
  set(element: LiveElement, prop: string, numbers: Iterable<number>): void;
  /** The world bounds of an element and all under it, as written. Do not change them. */
  boundsOf(state: ElementState): Box3;
}

/**
 * Draws all the elements of one or more kinds. It keeps no history: what it shows follows from the frame alone.
 * If any of its methods throws, it is removed with a diagnostic and the rest of the story plays on.
 */
export interface View {
  /** After each compilation and whenever a file has loaded: build ahead what later scenes will need. */
  prepare?(): void;
  /** Before any view's `update`, for an element that acts on another. Set the same props on every frame of a segment. */
  move?(elements: readonly LiveElement[], frame: Frame, mover: Mover): void;
  /** `elements` is the same array for as long as the same two scenes are in play. */
  update(elements: readonly LiveElement[], frame: Frame): void;
  /** Grows `into` by an element that stands in world units, as it is in its scene. For fitting the camera and shadows. */
  addBounds?(state: ElementState, into: Box3): void;
  /** Grows `into` by its elements of one of the two scenes in play, where this frame has put them. For `ContactShadow`. */
  addLiveBounds?(sceneIndex: number, into: Box3): void;
  /** The nearest of its elements under the pointer. Its `onClick`, or that of an element above it, is called. */
  pick?(ray: Ray): Hit | undefined;
  /** Replaces the authored camera. */
  driveCamera?(pose: Pose, frame: Frame): Pose;
  /** Once every view has updated, and before any pass: for changing how the others' meshes are drawn. */
  afterUpdate?(): void;
  /** For passes of its own, before and after the scene is drawn to the canvas. */
  beforeDraw?(): void;
  afterDraw?(): void;
  dispose(): void;
}

/** Makes a view. `root` is its own part of the scene. */
export type ViewFactory = (stage: Stage, root: Group) => View;

/** `() => import('./my-view')`, where that module's default export is a `ViewFactory`. */
export type ViewLoader = () => Promise<{ readonly default: ViewFactory }>;
