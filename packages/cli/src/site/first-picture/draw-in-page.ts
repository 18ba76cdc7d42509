import type { Engine } from '@scenewright/core/tooling';
import type { contentsOf } from '../../page/poster-list.ts';

/** What a story has to draw, on the stage that it has in this window. */
export interface StageOutline {
  readonly aspect: number;
  readonly inView: boolean;
  readonly scenes: readonly { readonly index: number; readonly id: string; readonly contents: number }[];
}

/** What a film in a region shows as the page opens. */
export interface FilmStill {
  readonly id: string;
  /** Its `object-fit`. */
  readonly fit: string;
  /** The data URL of a PNG. */
  readonly url: string;
}

/** What the build calls in a page whose posters it draws. */
export interface PosterArtist {
  /** Waits for the page's stories, and holds each at its start. */
  open(contents: typeof contentsOf): Promise<StageOutline[]>;
  /** Resolves when the stories that are in view are drawn whole. */
  showOpening(): Promise<void>;
  /** The films that are seen after `showOpening`. */
  stills(): FilmStill[];
  /** A scene's 3D as the data URL of a PNG, or `undefined` if WebGL draws nothing. */
  draw(story: number, sceneIndex: number): Promise<string | undefined>;
}

/** Runs in the page before its own scripts. It is sent as text, so it must use nothing outside itself. */
export function installArtist(): void {
  const engines = new Set<Engine>();
  let stories: Engine[] = [];
  addEventListener('scenewright:mount', ({ detail: engine }) => {
    engines.add(engine);
    // A poster is drawn from the originals, and never from a light version.
    for (const table of document.querySelectorAll('script[data-scenewright-assets]')) table.remove();
    // Nobody sees the story load, so it need not be drawn.
    engine.capture.freezeAt({ progress: 0, clock: 0, purpose: 'rehearsal' });
    engine.attach({ detach: () => void engines.delete(engine) });
  });

  const nextFrame = () => new Promise(requestAnimationFrame);
  const layerOf = ({ surface }: Engine) => surface.node.value!;
  const staged = () =>
    [...engines]
      .filter(
        ({ surface, isPage }) =>
          !isPage.value && surface.node.value && !surface.node.value.closest('.sw-box'),
      )
      .sort((a, b) =>
        layerOf(a).compareDocumentPosition(layerOf(b)) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
      );

  /** A scene that has just mounted may measure itself, and so change the story. `read` runs while the canvas can be read. */
  async function drawSettled<Result>(engine: Engine, read: () => Result): Promise<Result> {
    for (let tries = 1; ; tries++) {
      const timeline = engine.timeline.value;
      await engine.handle.drawn();
      const result = read();
      await document.fonts.ready;
      await nextFrame();
      const failure = engine.diagnostics.current.value.find(
        ({ code }) => code === 'asset-failed' || code === 'no-webgl',
      );
      if (failure) throw new Error(failure.message);
      if (timeline === engine.timeline.value || tries === 5) return result;
    }
  }

  const artist: PosterArtist = {
    async open(contents) {
      for (const { capture } of stories) capture.freezeAt({ progress: 0, clock: 0, purpose: 'rehearsal' });
      // An app may show its story only on another route, or to someone who has signed in.
      for (const giveUp = performance.now() + 10_000; engines.size === 0; await nextFrame())
        if (performance.now() > giveUp) throw new Error('the page opens with no story');
      while (stories.length === 0 || stories.length !== staged().length) {
        await nextFrame();
        stories = staged().every(({ timeline }) => timeline.value) ? staged() : [];
        await Promise.all(stories.map(({ handle }) => handle.ready));
      }
      // After the window has changed size, the engines hear of it with the next frame, and then compile again.
      scrollTo({ top: 0, behavior: 'instant' });
      for (let frames = 0; frames < 3 || stories.some(({ compiler }) => compiler.busy); frames++)
        await nextFrame();
      return stories.map(({ surface: { viewport, visible }, timeline }) => ({
        aspect: viewport.value.width / viewport.value.height,
        inView: visible.value === true,
        scenes: timeline.value!.segments.map((segment, index) => ({
          index,
          id: segment.id,
          contents: contents(segment),
        })),
      }));
    },

    async showOpening() {
      for (const engine of stories.filter(({ surface }) => surface.visible.value)) {
        engine.capture.freezeAt({ progress: 0, clock: 0 });
        await drawSettled(engine, () => undefined);
      }
    },

    stills() {
      const boxes = [...document.querySelectorAll<HTMLElement>('.sw-film[data-id]')];
      return boxes.flatMap((box) => {
        const id = box.dataset.id!;
        const canvas = box.querySelector<HTMLCanvasElement>('canvas[width]:not([data-later])');
        // A still is matched to its film by id, which two stories on a page may share.
        const isUnique = boxes.every((other) => other === box || other.dataset.id !== id);
        return canvas && isUnique ? { id, fit: canvas.style.objectFit, url: canvas.toDataURL() } : [];
      });
    },

    async draw(story, sceneIndex) {
      const engine = stories[story]!;
      const stage = layerOf(engine).parentElement!;
      // One that is not displayed, as on a closed tab, draws no frames.
      if (stage.clientWidth === 0 || stage.clientHeight === 0) return undefined;
      if (!engine.surface.visible.value) stage.scrollIntoView({ behavior: 'instant' });
      // In print, figures are SVG and leave the canvas to the rest.
      engine.capture.freezeAt({
        progress: engine.timeline.value!.segments[sceneIndex]!.start,
        clock: 0,
        purpose: 'print',
      });
      const canvas = () => stage.querySelector<HTMLCanvasElement>(':scope>.sw-canvas>canvas');
      return drawSettled(engine, () => (engine.surface.drawing.value ? canvas()?.toDataURL() : undefined));
    },
  };
  Object.assign(globalThis, { artist });
}
