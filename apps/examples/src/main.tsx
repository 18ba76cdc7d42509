import '@fontsource-variable/inter/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { examples } from './examples.ts';
import { Gallery } from './gallery.tsx';
import './page.css';

const wanted = new URLSearchParams(location.search).get('example');
const example = examples.find(({ name }) => name === wanted);
if (example) document.title = example.title;

createRoot(document.querySelector('#root')!).render(
  <StrictMode>{example ? <example.Story /> : <Gallery />}</StrictMode>,
);
