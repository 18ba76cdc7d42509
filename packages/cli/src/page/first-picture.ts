import { posterList } from './poster-list.ts';
import { showPosters } from './show-posters.ts';
import { takeOver } from './take-over.ts';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Puts a built page's first scene and posters to use. Call it before any story is rendered. */
export function startFirstPicture(): void {
  const standIn = document.querySelector('[data-sw-first=page]');
  if (standIn?.previousElementSibling) takeOver(standIn.previousElementSibling, standIn);

  const script = document.querySelector<HTMLScriptElement>('script[data-scenewright-posters]');
  if (!script) return;
  const { data } = posterList.safeParse(parse(script.text));
  if (!data) return console.warn('The page’s list of posters cannot be read, so none is shown.');
  const base = new URL(script.dataset.scenewrightPosters!, document.baseURI).href;
  addEventListener('scenewright:mount', ({ detail }) => showPosters(detail, data.posters, base));
}
