import { Center, Environment, useGLTF } from '@react-three/drei';
import { Canvas } from '@react-three/fiber';
import { Suspense } from 'react';
import { createRoot } from 'react-dom/client';

function Helmet() {
  const { scene } = useGLTF('/helmet.glb', false);
  return (
    <Center>
      <primitive object={scene} />
    </Center>
  );
}

createRoot(document.querySelector('#stage')).render(
  <Canvas frameloop="demand" camera={{ position: [0, 0, 1.3], fov: 35 }}>
    <Suspense>
      <Environment files="/beach.hdr" />
      <Helmet />
    </Suspense>
  </Canvas>,
);
