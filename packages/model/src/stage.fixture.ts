import { corePlugin, type Problem } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { Stage } from '@scenewright/core/view';
import type { ReactNode } from 'react';
import { Box2, Box3, Group, PerspectiveCamera, Vector2, Vector3, type Plane } from 'three';
import { decodeModel, objectsOf, type ModelFile } from './decode/decode-model.ts';
import { findNodes } from './file/find-names.ts';
import { modelPlugin, type ModelPluginOptions } from './model-plugin.ts';
import modelView from './view/model-view.ts';

export type Files = Record<string, Uint8Array>;

const VIEWPORT = { width: 1280, height: 720 };
const POSE = { target: [0, 0, 0], azimuth: 0, polar: Math.PI / 2, distance: 8, fov: 40, orthographic: 0 };

/** Runs the view in Node, with all but the drawing, under a camera that stands at [0, 0, 8]. */
export async function playInNode(story: ReactNode, files: Files, options?: ModelPluginOptions) {
  const timeline = await compileScenes(story, {
    plugins: [corePlugin(), modelPlugin(options)],
    viewport: VIEWPORT,
  });
  const loaded = new Map<string, ModelFile>();
  for (const [url, bytes] of Object.entries(files))
    loaded.set(url, await decodeModel(url, new Uint8Array(bytes).buffer));
  const camera = new PerspectiveCamera(POSE.fov, VIEWPORT.width / VIEWPORT.height);
  camera.translateZ(POSE.distance).updateMatrixWorld();
  const problems: Problem[] = [...timeline.diagnostics];
  const root = new Group();
  const clippingPlanes: Plane[] = [];
  let looping = false;
  const stage = {
    ...{ timeline, camera, pose: POSE, viewport: VIEWPORT },
    assets: { get: (url: string) => loaded.get(url), getLight: () => undefined },
    clippingPlanes,
    prime: () => undefined,
    keepLooping: () => (looping = true),
    report: (problem: Problem) => problems.push(problem),
  };
  const view = modelView(stage as unknown as Stage, root);
  const sampler = timeline.createSampler();
  view.prepare!();

  /** The visible instances of a file, in the order of their elements. */
  function instancesOf(url: string) {
    const file = loaded.get(url)!;
    const geometry = objectsOf(file.scene, file.structure).meshes[0]!.geometry;
    const found: ReturnType<typeof objectsOf>[] = [];
    root.traverseVisible((object) => {
      const isBase =
        object.name === '' && object === object.parent?.children[0] && object.children[0]?.userData.isNode;
      if (!isBase) return;
      const own = object.clone();
      for (const guest of own.getObjectsByProperty('name', '').slice(1)) guest.removeFromParent();
      if (objectsOf(own, file.structure).meshes[0]?.geometry !== geometry) return;
      // A copy holds the same matrices, materials and weights, and none of the attachments' nodes.
      found.push(objectsOf(own, file.structure));
    });
    return found.map(({ nodes, meshes }) => {
      const nodeOf = (name: string) => nodes[findNodes(file.structure, name)[0]!.index]!;
      return {
        meshes,
        at: (name: string) => new Vector3().setFromMatrixPosition(nodeOf(name).matrixWorld).toArray(),
        mesh: (name: string) => nodeOf(name) as (typeof meshes)[number],
        /** Of every vertex, in fractions of the viewport. */
        outline() {
          const box = new Box2();
          for (const mesh of meshes) {
            for (let vertex = 0; vertex < mesh.geometry.attributes.position!.count; vertex++) {
              const { x, y } = mesh
                .getVertexPosition(vertex, new Vector3())
                .applyMatrix4(mesh.matrixWorld)
                .project(camera);
              box.expandByPoint(new Vector2((1 + x) / 2, (1 - y) / 2));
            }
          }
          return { left: box.min.x, top: box.min.y, right: box.max.x, bottom: box.max.y };
        },
      };
    });
  }

  /** `position` is a scene's index plus the progress through it. */
  function update(position: number, clock: number): void {
    const frame = sampler.sample(position / timeline.scenes.length, clock);
    looping = false;
    view.update(timeline.elementsAt(frame.sceneIndex), frame);
    root.updateMatrixWorld();
  }

  function show(position: number, clock = 0, url = Object.keys(files)[0]!) {
    update(position, clock);
    const instances = instancesOf(url);
    return { ...instances[0]!, instances, looping };
  }

  function boundsOf(sceneIndex: number, id: string): Box3 {
    const box = new Box3();
    view.addBounds!(timeline.segments[sceneIndex]!.states.get(id)!, box);
    return box;
  }

  return { view, timeline, problems, update, show, boundsOf, clippingPlanes };
}
