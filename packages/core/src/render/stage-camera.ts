import { Matrix4, OrthographicCamera, PerspectiveCamera, Ray, Vector3 } from 'three';
import { lerp } from '../base/orbit.ts';
import type { ViewerOffset } from '../engine/viewer.ts';
import type { Pose } from '../collect/view-contract.ts';
import { halfHeightOf, orientationOf } from '../elements/camera/frame-bounds.ts';

/** The viewer cannot orbit over the top, though an author may. */
const POLE_MARGIN = 0.05;

const isSameOffset = (a: ViewerOffset, b: ViewerOffset): boolean =>
  a.azimuth === b.azimuth &&
  a.polar === b.polar &&
  a.dolly === b.dolly &&
  a.panX === b.panX &&
  a.panY === b.panY;

/** The three.js camera for a pose and the viewer's offset from it. */
export class StageCamera {
  readonly #perspective = new PerspectiveCamera();
  readonly #orthographic = new OrthographicCamera();
  readonly #target = new Vector3();
  readonly #world = new Matrix4();
  readonly #projection = new Matrix4();
  #placed: { pose: Pose; aspect: number; offset: ViewerOffset } | undefined;
  current: PerspectiveCamera | OrthographicCamera = this.#perspective;

  place(pose: Pose, offset: ViewerOffset, aspect: number): void {
    if (this.#isPlaced(pose, offset, aspect)) return;
    const zoom = Math.exp(offset.dolly);
    const distance = pose.distance * zoom;
    const half = halfHeightOf(pose.fov) * distance;
    const [least, most] = [Math.min(POLE_MARGIN, pose.polar), Math.max(Math.PI - POLE_MARGIN, pose.polar)];
    const polar = Math.min(Math.max(pose.polar + offset.polar, least), most);

    const { near, far, fov } = pose;
    Object.assign(this.#perspective, { near, far, fov, aspect }).updateProjectionMatrix();
    const sides = { left: -half * aspect, right: half * aspect, top: half, bottom: -half };
    Object.assign(this.#orthographic, { near, far }, sides).updateProjectionMatrix();
    const camera = (this.current = pose.orthographic === 1 ? this.#orthographic : this.#perspective);
    if (pose.orthographic > 0 && pose.orthographic < 1) this.#blendProjections(pose.orthographic, distance);

    orientationOf({ azimuth: pose.azimuth + offset.azimuth, polar, roll: pose.roll }, camera.quaternion);
    camera.position
      .set(-offset.panX * 2 * half, offset.panY * 2 * half, distance)
      .applyQuaternion(camera.quaternion)
      .add(this.#target.fromArray(pose.target));
    camera.updateMatrixWorld();
    this.#placed = { pose, aspect, offset: { ...offset } };
    this.#world.copy(camera.matrixWorld);
    this.#projection.copy(camera.projectionMatrix);
  }

  /** The matrices are compared too, because a view may have moved the camera, which lasts for one frame. */
  #isPlaced(pose: Pose, offset: ViewerOffset, aspect: number): boolean {
    const last = this.#placed;
    const { matrixWorld, projectionMatrix } = this.current;
    if (last?.pose !== pose || last.aspect !== aspect || !isSameOffset(last.offset, offset)) return false;
    return matrixWorld.equals(this.#world) && projectionMatrix.equals(this.#projection);
  }

  /** The ray under a point given from -1 to 1, y up. It holds for a blended projection too. */
  rayThrough(x: number, y: number): Ray {
    const origin = new Vector3(x, y, -1).unproject(this.current);
    return new Ray(origin, new Vector3(x, y, 0.5).unproject(this.current).sub(origin).normalize());
  }

  /** Divided by the distance, both matrices agree at the target, so what is there keeps its size throughout. */
  #blendProjections(weight: number, distance: number): void {
    const { projectionMatrix, projectionMatrixInverse } = this.#perspective;
    const flat = this.#orthographic.projectionMatrix.elements;
    projectionMatrix.fromArray(
      projectionMatrix.elements.map((value, index) => lerp(value / distance, flat[index]!, weight)),
    );
    projectionMatrixInverse.copy(projectionMatrix).invert();
  }
}
