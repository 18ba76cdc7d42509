import type { Engine } from '@scenewright/core/tooling';

/** How long the first scene's HTML may outstay the player's first frame, for an image or a font to come. */
const PATIENCE_MS = 3000;

/** Whether an engine has got as far as it will until something else happens. */
const hasStarted = ({ isPage, sampled, timeline, surface }: Engine): boolean =>
  isPage.value || sampled !== undefined || (timeline.value !== undefined && surface.visible.value === false);

/** Whether `live` shows the backgrounds, figures and images that `standIn` does. */
function hasCaughtUp(live: Element, standIn: Element, engines: readonly Engine[]): boolean {
  const hasBackground = ({ sampled, assets, preloader }: Engine) =>
    !sampled ||
    preloader.isSettled(0) ||
    (sampled.timeline.segments[0]?.assets ?? []).every(
      ({ state, url, loader }) => state.id !== 'background' || assets.get(url, loader) !== undefined,
    );
  const hasFigures =
    !standIn.querySelector('.sw-first-figures') ||
    live.querySelector('.sw-poster:not(:empty)') !== null ||
    engines.some(({ surface }) => surface.drawing.value);
  const posters = [...live.querySelectorAll<HTMLImageElement>('.sw-posters>img')];
  return hasFigures && engines.every(hasBackground) && posters.every(({ complete }) => complete);
}

/**
 * Removes the first scene's HTML, which follows `live`, in the frame in which the stories in `live` can take its
 * place. Until then a style sheet keeps `live` unseen and out of the flow, so the page's height never changes.
 * Call it before the stories are rendered.
 */
export function takeOver(live: Element, standIn: Element): void {
  const engines = new Set<Engine>();
  const stops: (() => void)[] = [];
  let deadline: number | undefined;
  let frame = 0;

  function check(): void {
    cancelAnimationFrame(frame);
    const own = [...engines].filter(({ surface }) => live.contains(surface.node.value ?? null));
    if (own.length === 0 || !own.every(hasStarted)) return;
    deadline ??= performance.now() + PATIENCE_MS;
    const hasMoved = own.some(({ playhead }) => playhead.progress > 0);
    if (hasMoved || performance.now() > deadline || hasCaughtUp(live, standIn, own)) finish();
    else frame = requestAnimationFrame(check);
  }

  function finish(): void {
    rendering.disconnect();
    removeEventListener('scenewright:mount', follow);
    for (const stop of stops) stop();
    engines.clear();
    standIn.remove();
  }

  function follow({ detail: engine }: CustomEvent<Engine>): void {
    // After every layer has heard the same news.
    const checkSoon = () => queueMicrotask(check);
    engines.add(engine);
    for (const news of [engine.frames, engine.timeline, engine.surface.visible])
      stops.push(news.subscribe(checkSoon));
    engine.attach({ detach: () => void engines.delete(engine) });
  }

  // An app may render something else at this address, such as another route.
  const rendering = new MutationObserver(() => {
    if (engines.size === 0) finish();
  });
  rendering.observe(live, { childList: true });
  addEventListener('scenewright:mount', follow);
}
