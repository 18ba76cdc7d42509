import type { Engine } from '@scenewright/core/tooling';
import { posterList } from './poster-list.ts';
import { showPosters } from './show-posters.ts';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a page's list of posters. Returns the function that has an engine show them. */
export function readPosters(script: HTMLScriptElement): ((engine: Engine) => void) | undefined {
  const { data } = posterList.safeParse(parse(script.text));
  if (!data) console.warn('The page’s list of posters cannot be read, so none is shown.');
  const base = new URL(script.dataset.scenewrightPosters!, document.baseURI).href;
  return data && ((engine) => showPosters(engine, data.posters, base));
}
