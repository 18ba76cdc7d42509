import {
  describeError,
  mixOf,
  isMotion,
  nearestState,
  type ElementState,
  type Frame,
  type LiveElement,
  type Timeline,
} from '@scenewright/core';
import type { playMotions, ViewFactory } from '@scenewright/core/view';
import { Quaternion } from 'three';
import { linkOf } from '../figure/figure-link.ts';
import { figuresAt, type PaintedFigure } from '../figure/paint-figure.ts';
import { paintOnStage } from '../figure/paint-on-stage.ts';
import { facingOf } from './facing.ts';
import { FigureMesh } from './figure-mesh.ts';
import type { PolygonLayer } from './polygon-layer.ts';
import { Sprites } from './sprites.ts';

/** Below this share of its proper size a sprite is unreadable anyway, and what does not fit is left out. */
const LOWEST_QUALITY = 1 / 8;

interface Shown {
  readonly mesh: FigureMesh;
  readonly painted: PaintedFigure;
  readonly state: ElementState;
}

const facing = new Quaternion();

/** It knows `Floor` by name, so that a page without one has none of its code. */
function floorHeightAt({ segments }: Timeline, { sceneIndex, values }: Frame): number {
  const floor = segments[sceneIndex]?.states.get('floor') ?? segments[sceneIndex + 1]?.states.get('floor');
  return floor?.definition.name === 'Floor'
    ? values[floor.offset + floor.definition.slots.position! + 1]!
    : -Infinity;
}

/** Draws every diagram and chart of a stage, each in one call. */
const figuresView: ViewFactory = (stage, root) => {
  const sprites = new Sprites(stage);
  const { atlas } = sprites;
  const meshes: FigureMesh[] = [];
  let quality = 1;
  let packedFor: readonly LiveElement[] | undefined;

  function meshAt(index: number): FigureMesh {
    if (!meshes[index]) root.add((meshes[index] = new FigureMesh(stage)).mesh);
    return meshes[index];
  }

  const motions = new WeakMap<LiveElement, readonly LiveElement[]>();

  let play: typeof playMotions | undefined;
  let wantsMotions = false;

  let Layer: typeof PolygonLayer | undefined;
  let wantsPolygons = false;

  async function loadCode(purpose: string, load: () => Promise<unknown>): Promise<void> {
    const release = stage.hold();
    try {
      await load();
    } catch (error) {
      const message = `The code for ${purpose} could not be loaded: ${describeError(error)}`;
      stage.report({ code: 'module-failed', message, fix: 'Reload the page.' });
    }
    stage.invalidate();
    release();
  }

  function drawPolygons(figure: FigureMesh): void {
    if (figure.quads.polygons && Layer) figure.polygons ??= new Layer(figure);
    else if (figure.quads.polygons && !wantsPolygons) {
      wantsPolygons = true;
      void loadCode('maps', async () => (Layer = (await import('./polygon-layer.ts')).PolygonLayer));
    }
    figure.polygons?.update();
  }

  function motionsOf(element: LiveElement, frame: Frame): readonly LiveElement[] {
    const found =
      motions.get(element) ?? figuresAt(stage.timeline, frame).get(element)?.filter(isMotion) ?? [];
    motions.set(element, found);
    return found;
  }

  /** A full atlas first drops what is no longer shown, then grows, and at last takes smaller sprites. */
  function encode(shown: readonly Shown[]): void {
    for (let attempt = 0; ; attempt++) {
      for (const { mesh, painted, state } of shown) {
        sprites.typeface = painted.typeface;
        sprites.files.owner = state;
        mesh.encode(painted, sprites, quality);
      }
      if (!atlas.full || quality <= LOWEST_QUALITY) return;
      if (attempt > 0 && !atlas.grow(stage.renderer)) quality /= 2;
      atlas.empty();
      sprites.invalidate();
    }
  }

  // One is there from the start, so that its shader is compiled ahead of the first figure.
  meshAt(0);

  return {
    prepare() {
      if (wantsMotions || ![...stage.timeline.definitions].some((definition) => isMotion({ definition })))
        return;
      wantsMotions = true;
      void loadCode('Motion', async () => (play = (await import('./play-motions.ts')).playMotions));
    },
    update(elements, frame) {
      if (elements !== packedFor) quality = 1;
      packedFor = elements;
      const shown: Shown[] = [];
      for (const element of stage.printing ? [] : elements) {
        const painted = paintOnStage(stage, element, frame);
        if (!painted) continue;
        const mesh = meshAt(shown.length);
        mesh.place(painted, facingOf(stage, element, frame, facing), (stance) =>
          play?.(stage, frame, motionsOf(element, frame), stance),
        );
        mesh.reflectIn(floorHeightAt(stage.timeline, frame));
        linkOf(stage.timeline, element.id).view = mesh;
        shown.push({ mesh, painted, state: nearestState(element, mixOf(frame, element)) });
      }
      encode(shown);
      atlas.upload(stage.renderer);
      meshes.forEach(({ mesh, uniforms, flows }, index) => {
        mesh.visible = index < shown.length;
        // Figures overlap in the order of their z, and then in the order in which they are written.
        mesh.renderOrder = mesh.visible ? shown[index]!.painted.z + index * 1e-9 : 0;
        uniforms.atlas.value = atlas.texture;
        uniforms.clock.value = frame.clock;
        if (mesh.visible && flows) stage.keepLooping();
      });
      meshes.forEach(drawPolygons);
    },
    dispose() {
      sprites.dispose();
      for (const mesh of meshes) {
        mesh.polygons?.dispose();
        mesh.dispose();
      }
    },
  };
};

export default figuresView;
