import '@fontsource-variable/inter/index.css';
import type { SceneEngineHandle } from '@scenewright/core';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { examples } from './examples.ts';
import { Gallery } from './gallery.tsx';
import './page.css';

const wanted = new URLSearchParams(location.search).get('example');
const example = examples.find(({ name }) => name === wanted);
if (example) document.title = example.title;

/** For trying `engine.seek(0.5)` in the console, and for tests. */
const expose = (engine: SceneEngineHandle | null): void => void Object.assign(window, { engine });

createRoot(document.querySelector('#root')!).render(
  <StrictMode>{example ? <example.Story ref={expose} /> : <Gallery />}</StrictMode>,
);
