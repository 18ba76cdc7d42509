import { takeOver } from './take-over.ts';

/** Puts a built page's first scene and posters to use. Call it before any story is rendered. */
export function startFirstPicture(): void {
  const standIn = document.querySelector('[data-sw-first=page]');
  if (standIn?.previousElementSibling) takeOver(standIn.previousElementSibling, standIn);

  const script = document.querySelector<HTMLScriptElement>('script[data-scenewright-posters]');
  if (!script) return;
  // A page of figures or text has no posters, and so none of this code.
  const reading = import('./read-posters.ts').then(({ readPosters }) => readPosters(script));
  addEventListener('scenewright:mount', ({ detail }) =>
    detail.compiler.waitFor(reading.then((show) => show?.(detail))),
  );
}
