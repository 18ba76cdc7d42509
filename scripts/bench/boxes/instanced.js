import {
  BoxGeometry,
  DynamicDrawUsage,
  Euler,
  InstancedMesh,
  Matrix4,
  MeshStandardMaterial,
  PerspectiveCamera,
} from 'three';
import { VIEW } from '../harness/in-page.js';
import { createLitScene, createRenderer } from '../harness/three-stage.js';
import { CAMERA, sizeOf, SURFACE } from './poses.js';

/** Puts boxes in the page as one instanced mesh. Gives the function that draws them at their present poses. */
export function createBoxes(boxes) {
  const renderer = createRenderer();
  const camera = new PerspectiveCamera(CAMERA.fov, VIEW.width / VIEW.height);
  camera.position.set(...CAMERA.position);
  const size = sizeOf(boxes.length);
  const mesh = new InstancedMesh(
    new BoxGeometry(size, size, size),
    new MeshStandardMaterial(SURFACE),
    boxes.length,
  );
  mesh.instanceMatrix.setUsage(DynamicDrawUsage);
  mesh.frustumCulled = false;
  const scene = createLitScene().add(mesh);
  const [matrix, euler] = [new Matrix4(), new Euler()];

  return () => {
    for (let index = 0; index < boxes.length; index++) {
      const { x, y, z, rx, ry, rz } = boxes[index];
      mesh.setMatrixAt(index, matrix.makeRotationFromEuler(euler.set(rx, ry, rz)).setPosition(x, y, z));
    }
    mesh.instanceMatrix.needsUpdate = true;
    renderer.render(scene, camera);
  };
}
