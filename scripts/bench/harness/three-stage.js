import { AmbientLight, DirectionalLight, NeutralToneMapping, Scene, WebGLRenderer } from 'three';
import { VIEW } from './in-page.js';

/** A renderer whose canvas is in the page, set up as Scenewright's is. */
export function createRenderer() {
  const renderer = new WebGLRenderer({ antialias: true, alpha: true });
  renderer.toneMapping = NeutralToneMapping;
  renderer.setSize(VIEW.width, VIEW.height);
  document.querySelector('#root').append(renderer.domElement);
  return renderer;
}

/** A scene with the lights of `<Ambient />` and `<Directional />`. */
export function createLitScene() {
  const sun = new DirectionalLight('white', 2);
  sun.position.set(3, 5, 4);
  return new Scene().add(sun, new AmbientLight());
}
