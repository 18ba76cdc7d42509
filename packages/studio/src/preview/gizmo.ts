import type { ElementState, Vector3 as Triple } from '@scenewright/compiler';
import {
  Box3Helper,
  Euler,
  Matrix4,
  Object3D,
  Quaternion,
  Scene,
  Vector3,
  type Box3,
  type Camera,
  type WebGLRenderer,
} from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import { rounded } from '../rounded.ts';

/** The prop that a gizmo changes. */
export type Transform = 'position' | 'rotation' | 'scale';

/** A point of the viewport, from 0 to 1 across it, from the top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

const MODES = { position: 'translate', rotation: 'rotate', scale: 'scale' } as const;
const TURN = 2 * Math.PI;
const SCALE_STEP = 0.1;
/** A drag of the middle handle doubles the size over this share of the viewport. */
const DOUBLING = 0.2;

function vectorOf({ props }: ElementState, name: Transform): Vector3 {
  const value = (props[name] ?? Number(name === 'scale')) as Triple | number;
  return typeof value === 'number' ? new Vector3().setScalar(value) : new Vector3(...value);
}

const turnOf = (state: ElementState) =>
  new Quaternion().setFromEuler(new Euler().setFromVector3(vectorOf(state, 'rotation')));

function worldMatrixOf(state: ElementState | undefined): Matrix4 {
  if (!state) return new Matrix4();
  const local = new Matrix4().compose(vectorOf(state, 'position'), turnOf(state), vectorOf(state, 'scale'));
  return local.premultiply(worldMatrixOf(state.parent));
}

/** Of the angles that give an orientation, those nearest the authored ones: whole turns count in a transition. */
function anglesNear(turn: Quaternion, authored: Vector3): Vector3 {
  const { x, y, z } = new Euler().setFromQuaternion(turn);
  const [first, second] = [new Vector3(x, y, z), new Vector3(x + Math.PI, Math.PI - y, z + Math.PI)].map(
    (angles) => angles.addScaledVector(authored.clone().sub(angles).divideScalar(TURN).round(), TURN),
  );
  return first!.distanceTo(authored) <= second!.distanceTo(authored) ? first! : second!;
}

/** three's controls want a pointer from -1 to 1 with y up, though their types say an event. */
const pointerAt = ({ x, y }: Point, button: number) =>
  ({ x: 2 * x - 1, y: 1 - 2 * y, button }) as PointerEvent;

/** The handles that move, turn and scale the selection, and its outlines. They are drawn over the finished frame. */
export class Gizmo {
  readonly #scene = new Scene();
  readonly #handle = new Object3D();
  readonly #start = new Object3D();
  readonly #controls: TransformControls;
  #outlines: Box3Helper[] = [];
  #states: readonly ElementState[] = [];
  #transform: Transform = 'position';
  #grabbedAt: Point = { x: 0, y: 0 };

  constructor(camera: Camera) {
    this.#controls = new TransformControls(camera);
    this.#controls.setColors('#ff5d6c', '#5fd68a', '#5b9dff', '#ffd75e');
    // The editor shows the stage smaller than life.
    this.#controls.setSize(1.25);
    this.#scene.add(this.#handle, this.#controls.getHelper());
  }

  get dragging(): boolean {
    return this.#controls.dragging;
  }

  /** The handles stand on the last of `states`, or `at` a point of the world. */
  show(states: readonly ElementState[], bounds: readonly Box3[], transform: Transform, at?: Vector3): void {
    this.#states = states;
    this.#transform = transform;
    this.#outline(bounds);
    this.#controls.mode = MODES[transform];
    if (states.length === 0) return void this.#controls.detach();
    worldMatrixOf(states.at(-1)).decompose(this.#start.position, this.#start.quaternion, new Vector3());
    if (at) this.#start.position.copy(at);
    this.#controls.attach(this.#handle.copy(this.#start));
  }

  /** Lights the handle under a point. Returns whether that is another than before. */
  hover(point: Point): boolean {
    const before = this.#controls.axis;
    this.#controls.pointerHover(pointerAt(point, -1));
    return this.#controls.axis !== before;
  }

  /** Returns whether there is a handle at this point, which is then being dragged. */
  grab(point: Point): boolean {
    this.#grabbedAt = point;
    this.hover(point);
    // The plane that the drag moves in follows the handle that is lit.
    this.#scene.updateMatrixWorld();
    this.#controls.pointerDown(pointerAt(point, 0));
    return this.dragging;
  }

  /** The dragged prop's new value for each element, by full id. */
  drag(point: Point, snap: boolean): Map<string, number | number[]> {
    this.#outline([]);
    this.#controls.setTranslationSnap(snap ? 0.25 : null);
    this.#controls.setRotationSnap(snap ? Math.PI / 12 : null);
    this.#controls.setScaleSnap(snap ? SCALE_STEP : null);
    this.#controls.pointerMove(pointerAt(point, -1));
    if (this.#transform === 'scale') this.#tameScale(point, snap);
    return new Map(this.#states.map((state) => [state.id, this.#valueFor(state)]));
  }

  drop(): void {
    this.#controls.pointerUp(null);
  }

  draw(renderer: WebGLRenderer, camera: Camera): void {
    if (this.#states.length + this.#outlines.length === 0) return;
    const { autoClear } = renderer;
    if (this.#controls.camera !== camera) this.#controls.camera = camera;
    renderer.autoClear = false;
    renderer.render(this.#scene, camera);
    renderer.autoClear = autoClear;
  }

  dispose(): void {
    this.#outline([]);
    this.#controls.getHelper().dispose();
  }

  #outline(bounds: readonly Box3[]): void {
    for (const outline of this.#outlines) outline.removeFromParent().dispose();
    this.#outlines = bounds.filter((box) => !box.isEmpty()).map((box) => new Box3Helper(box, '#8f86ff'));
    for (const outline of this.#outlines) this.#scene.add(outline);
  }

  /** three divides by the press's distance from the centre, which on the middle handle is next to nothing. */
  #tameScale({ x, y }: Point, snap: boolean): void {
    const { scale } = this.#handle;
    if (this.#controls.axis === 'XYZ') {
      const factor = 2 ** ((x - this.#grabbedAt.x - (y - this.#grabbedAt.y)) / DOUBLING);
      scale.setScalar(snap ? Math.round(factor / SCALE_STEP) * SCALE_STEP : factor);
    }
    // A drag through the centre would turn it inside out.
    scale.clampScalar(snap ? SCALE_STEP : 0.01, Infinity);
  }

  /** Each element turns and grows about its own centre. */
  #valueFor(state: ElementState): number | number[] {
    const [start, now] = [this.#start, this.#handle];
    const own = vectorOf(state, this.#transform);
    const parent = worldMatrixOf(state.parent);
    if (this.#transform === 'position') {
      own.applyMatrix4(parent).add(now.position).sub(start.position).applyMatrix4(parent.invert());
      return own.toArray().map((part) => rounded(part, 3));
    }
    if (this.#transform === 'rotation') {
      const outer = new Quaternion().setFromRotationMatrix(new Matrix4().extractRotation(parent));
      const turn = outer
        .clone()
        .invert()
        .multiply(now.quaternion)
        .multiply(start.quaternion.clone().invert());
      return anglesNear(turn.multiply(outer).multiply(turnOf(state)), own)
        .toArray()
        .map((part) => rounded(part, 4));
    }
    const kind = state.definition.props.scale!;
    const sizes = own
      .clone()
      .multiply(now.scale)
      .toArray()
      .map((part) => rounded(part, 3));
    const isUniform =
      kind.kind === 'number' || (new Set(sizes).size === 1 && typeof kind.parse(1) !== 'symbol');
    return isUniform ? (sizes.find((size) => size !== rounded(own.x, 3)) ?? own.x) : sizes;
  }
}
