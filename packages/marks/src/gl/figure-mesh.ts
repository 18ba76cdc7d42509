import type { Stage, Stance } from '@scenewright/core/view';
import { MathUtils, Matrix4, Vector3, Quaternion } from 'three';
import type { Projection } from '../figure/figure-link.ts';
import { unitOf, type PaintedFigure } from '../figure/paint-figure.ts';
import { CLIP_FADE } from '../figure/paint-on-stage.ts';
import type { Drawing, Point, Rect } from '../marks.ts';
import { encodeDrawing } from './encode-drawing.ts';
import { fitPlane } from './fit-plane.ts';
import type { PolygonLayer } from './polygon-layer.ts';
import { QuadMesh } from './quad-mesh.ts';
import type { Sprites } from './sprites.ts';

/** The share of a figure's height that may be under a floor before its reflection is gone. */
const MAX_REFLECTED_SINK = 0.05;

const step = new Matrix4();
const vector = new Vector3();
const rotation = new Quaternion();
const lift = new Vector3();

/** One figure on the stage: where it stands, and its quads. */
export class FigureMesh extends QuadMesh implements Projection {
  /** Whether something in it follows the clock. */
  flows = false;
  /** It is made when the figure first has polygons. */
  polygons: PolygonLayer | undefined;
  readonly #stage: Stage;
  readonly #toClip = new Matrix4();
  /** Device pixels for each unit of mark space, at its centre. */
  #density = 1;
  #bounds: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #encoded: { drawing: Drawing; density: number; version: number } | undefined;

  constructor(stage: Stage) {
    super((camera) => camera !== stage.camera);
    this.#stage = stage;
  }

  invalidate(): void {
    this.#stage.invalidate();
  }

  place(
    { drawing, region, z, tilt, scale, opacity }: PaintedFigure,
    facing: Quaternion,
    move: (stance: Stance) => void,
  ): void {
    const { viewport, camera, pixelRatio } = this.#stage;
    const { bounds } = drawing;
    const [x, w] = [region.x / viewport.width, region.width / viewport.width];
    const [y, h] = [region.y / viewport.height, region.height / viewport.height];
    const fit = fitPlane(this.#stage, { x, y, w, h, z }, bounds, tilt, facing);
    const unit = Math.max(fit.scale * scale, 1e-9);
    const centre = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 };
    const { matrix } = this.mesh;
    rotation.setFromAxisAngle(vector.set(1, 0, 0), tilt).premultiply(facing);
    move({ position: fit.position, rotation, lift: lift.setScalar(0) });
    matrix
      .makeRotationFromQuaternion(rotation)
      .scale(vector.set(unit, -unit, unit))
      .setPosition(lift.multiplyScalar(unit * Math.max(bounds.width, bounds.height)).add(fit.position))
      .multiply(step.makeTranslation(-centre.x, -centre.y, 0));
    this.mesh.matrixWorldNeedsUpdate = true;
    this.#toClip.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(matrix);

    const across = this.#pixelsAlong(centre, 1, 0) * pixelRatio;
    const down = this.#pixelsAlong(centre, 0, 1) * pixelRatio;
    this.#density = Math.max(across, down, 1e-6);
    const { uniforms } = this;
    uniforms.pixel.value = 1 / Math.max(Math.min(across, down), this.#density / 8);
    this.opacity = opacity;
    this.#bounds = bounds;
    if (drawing.clip) uniforms.clip.value.set(2 * x + w - 1, 1 - 2 * y - h, w, h);
    else uniforms.clip.value.set(0, 0, 1e3, 1e3);
    uniforms.clipSoftness.value.set((2 * CLIP_FADE) / viewport.width, (2 * CLIP_FADE) / viewport.height);
  }

  /** Fades its reflection as it sinks through a floor at this height, where the reflection would lie across it. */
  reflectIn(floor: number): void {
    const { x, y, width, height } = this.#bounds;
    const heightAt = (across: number, down: number) =>
      vector.set(across, down, 0).applyMatrix4(this.mesh.matrix).y;
    const lowest = Math.min(heightAt(x, y + height), heightAt(x + width, y + height));
    const sunk = (floor - lowest) / Math.max(heightAt(x, y) - lowest, 1e-9);
    this.reflection = 1 - MathUtils.smoothstep(sunk, 0, MAX_REFLECTED_SINK);
  }

  /** Writes its quads again if they are out of date. `quality` below 1 makes sprites smaller than they should be. */
  encode(painted: PaintedFigure, sprites: Sprites, quality: number): void {
    const { drawing } = painted;
    // Filtering a larger sprite is what makes small text crisp. Dense screens need less of that.
    const wanted = this.#density * quality * (this.#stage.pixelRatio < 1.5 ? 1.6 : 1.05);
    const density = 2 ** (Math.round(Math.log2(wanted) * 8) / 8);
    const known = this.#encoded;
    if (known?.drawing === drawing && known.density === density && known.version === sprites.version) return;
    this.#encoded = { drawing, density, version: sprites.version };

    const { bounds } = drawing;
    const seen = drawing.clip ? painted.region : this.#stage.viewport;
    const reach = (drawing.clip ? 0.75 : 1.5) / unitOf(painted) / Math.max(Math.cos(painted.tilt), 0.1);
    const [width, height] = [2 * reach * seen.width, 2 * reach * seen.height];
    const visible = {
      x: bounds.x + (bounds.width - width) / 2,
      y: bounds.y + (bounds.height - height) / 2,
      width,
      height,
    };
    sprites.density = density;
    this.quads.density = density / quality;
    this.flows = encodeDrawing(drawing, this.quads, sprites, visible);
    this.upload();
  }

  toViewport({ x, y }: Point): Point {
    vector.set(x, y, 0).applyMatrix4(this.#toClip);
    return { x: (1 + vector.x) / 2, y: (1 - vector.y) / 2 };
  }

  toMarks({ x, y }: Point): Point {
    step.copy(this.#toClip).invert();
    const near = new Vector3(2 * x - 1, 1 - 2 * y, -1).applyMatrix4(step);
    const far = vector.set(2 * x - 1, 1 - 2 * y, 0.5).applyMatrix4(step);
    near.lerp(far, near.z / (near.z - far.z));
    return { x: near.x, y: near.y };
  }

  #pixelsAlong(from: Point, x: number, y: number): number {
    const { width, height } = this.#stage.viewport;
    const nudge = 1e-3;
    const start = this.toViewport(from);
    const end = this.toViewport({ x: from.x + x * nudge, y: from.y + y * nudge });
    return Math.hypot((end.x - start.x) * width, (end.y - start.y) * height) / nudge;
  }
}
