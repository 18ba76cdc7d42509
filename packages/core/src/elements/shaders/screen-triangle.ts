import { BufferAttribute, BufferGeometry } from 'three';

/** One triangle that covers the viewport when its positions are taken as clip coordinates. */
export function screenTriangle(): BufferGeometry {
  return new BufferGeometry().setAttribute(
    'position',
    new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3),
  );
}
