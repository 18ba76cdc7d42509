import { addAfterEffect, Canvas } from '@react-three/fiber';
import { createRoot } from 'react-dom/client';
import { NeutralToneMapping } from 'three';
import { VIEW } from './in-page.js';

/** Shows `content` on a canvas that draws on demand, and resolves after the first frame at which `isWhole()`. */
export function mountCanvas(props, content, isWhole) {
  const gl = { toneMapping: NeutralToneMapping };
  createRoot(document.querySelector('#root')).render(
    <Canvas frameloop="demand" gl={gl} style={{ height: VIEW.height }} {...props}>
      {content}
    </Canvas>,
  );
  return new Promise((resolve) => {
    const stop = addAfterEffect(() => {
      if (!isWhole()) return;
      stop();
      resolve();
    });
  });
}
