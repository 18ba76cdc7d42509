import '@fontsource-variable/inter/index.css';
import type { SceneEngineHandle } from '@scenewright/core';
import { lazy, StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { examples } from './examples.ts';
import { Gallery } from './gallery.tsx';
import './page.css';

const SourceView = lazy(() => import('./source-view.tsx'));

/** For trying `engine.seek(0.5)` in the console, and for tests. */
const expose = (engine: SceneEngineHandle | null): void => void Object.assign(window, { engine });

function pageFor(query: URLSearchParams): ReactNode {
  const example = examples.find(({ name }) => name === (query.get('example') ?? query.get('source')));
  if (!example) return <Gallery />;
  document.title = example.title;
  return query.has('source') ? <SourceView {...example} /> : <example.Story ref={expose} />;
}

createRoot(document.querySelector('#root')!).render(
  <StrictMode>{pageFor(new URLSearchParams(location.search))}</StrictMode>,
);
