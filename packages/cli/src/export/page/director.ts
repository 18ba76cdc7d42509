import type { Diagnostic } from '@scenewright/core';
import { SECONDS_PER_SCENE, type Engine, type Shot } from '@scenewright/core/tooling';
import type { PageItem } from '../pptx/slide-model.ts';
import { restAnimations, stepAnimations } from './animations.ts';
import { waitForEntrances } from './entrances.ts';
import { aspectOf, liftStage } from './lift-stage.ts';
import { freezeCanvas, notesAsText, showNotes } from './print-sheet.ts';
import { describeCanvas } from './slide/alt-text.ts';
import { readStage } from './slide/read-stage.ts';
import { showAlone, type Drawing } from './slide/show-alone.ts';
import { stepVideos, videoDiagnostics } from './videos.ts';
import type { VirtualClock } from './virtual-clock.ts';

declare const virtualClock: VirtualClock | undefined;

/** A scene of one of the page's stories. */
export interface SceneOutline {
  /** Which of the page's stories, and which of its scenes. */
  readonly story: number;
  readonly index: number;
  readonly id: string;
  readonly title: string | undefined;
  readonly start: number;
  readonly end: number;
  /** How long it takes when the story plays by itself. */
  readonly seconds: number;
}

export interface StoryShot extends Shot {
  readonly story: number;
  /** Whether slides show all that their steps hide or dim. */
  readonly allSteps?: boolean | undefined;
}

/** How long a story that compiled with no stage has to mount one. */
const STAGE_FRAMES = 60;

const engines = new Set<Engine>();
let stories: Engine[] = [];
let shown: string | undefined;
/** The stories that WebGL has drawn. Overlays stand in for it until then, and need a frame to give way. */
const drawn = new Set<number>();
/** What needs a picture, of the slide that was last read. */
let pictured: { background: Drawing[]; drawings: Drawing[] } = { background: [], drawings: [] };

addEventListener('scenewright:mount', ({ detail: engine }) => {
  engines.add(engine);
  engine.attach({ detach: () => void engines.delete(engine) });
});

// An export prints one still at a time, so the players must not lay out all their scenes for it.
for (const type of ['beforeprint', 'afterprint'])
  addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true });

/** An engine's frontmost layer. */
const layerOf = ({ surface }: Engine): HTMLElement | undefined => surface.node.value;

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** Lets React render what the last frame changed. */
const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** The engines that have a stage of their own, in the page's order. One inside a scene is part of that scene. */
const staged = (): Engine[] =>
  [...engines]
    .filter((engine) => layerOf(engine)?.isConnected && !layerOf(engine)!.closest('.sw-box'))
    .sort((a, b) =>
      layerOf(a)!.compareDocumentPosition(layerOf(b)!) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );

function scenesOf({ timeline, playhead }: Engine, story: number): SceneOutline[] {
  const { segments } = timeline.value!;
  const whole = playhead.duration ?? segments.length * SECONDS_PER_SCENE;
  return segments.map(({ id, title, start, end, pacing }, index) => {
    const seconds = pacing.autoAdvance ? pacing.autoAdvance.duration : (end - start) * whole;
    return { story, index, id, title, start, end, seconds };
  });
}

async function paintContent(engine: Engine): Promise<void> {
  await nextTask();
  const images = layerOf(engine)!.querySelectorAll<HTMLImageElement | SVGImageElement>(
    '[data-shown] img, image',
  );
  const inner = [...engines].filter((other) => layerOf(other)?.closest('[data-sw-lifted] [data-shown]'));
  await Promise.allSettled([
    // Chrome decodes SVG's images too. One that is still on its way is waited for as a request.
    ...Array.from(
      images as Iterable<HTMLImageElement>,
      (image) => image.complete !== false && image.decode(),
    ),
    ...inner.map(({ handle }) => handle.ready),
    document.fonts.ready,
  ]);
}

/** What the command calls in the page. */
export const director = {
  /** Whether a stage has come by the time that the stories are ready. One may be mounted by an effect. */
  async findsStage(): Promise<boolean> {
    while (![...engines].some(({ timeline }) => timeline.value)) await nextFrame();
    for (let frames = 0; frames < STAGE_FRAMES && staged().length === 0; frames++) await nextFrame();
    return staged().length > 0;
  },

  /** Waits for every story of the page, and lists their scenes. */
  async open(): Promise<{ scenes: SceneOutline[]; aspect: number | undefined }> {
    while (stories.length === 0 || stories.length !== staged().length) {
      await nextFrame();
      const found = staged();
      // Nobody sees the story load, so it need not be drawn.
      for (const { capture } of found) capture.freezeAt({ progress: 0, clock: 0, purpose: 'rehearsal' });
      stories = found.every(({ timeline }) => timeline.value) ? found : [];
      await Promise.all(stories.map(({ handle }) => handle.ready));
    }
    return { scenes: stories.flatMap(scenesOf), aspect: aspectOf(layerOf(stories[0]!)!) };
  },

  /** Resolves when the window shows that moment, whole. */
  async show({ story, allSteps = false, ...shot }: StoryShot): Promise<void> {
    const engine = stories[story]!;
    const clock = typeof virtualClock === 'undefined' ? undefined : virtualClock;
    document.documentElement.toggleAttribute('data-sw-still', allSteps);
    // The engine hears of its new size after the next frame.
    if (liftStage(layerOf(engine)!)) await nextFrame().then(nextFrame);
    clock?.advanceTo(shot.clock * 1000);
    engine.capture.freezeAt(shot);

    // A scene that has just mounted may measure itself and so change the story. Draw until nothing does.
    const scene = `${story} ${engine.handle.sceneId}`;
    for (let again = true; again; shown = scene) {
      const timeline = engine.timeline.value;
      await engine.handle.drawn();
      if (shot.purpose === 'print') freezeCanvas(layerOf(engine)!);
      const isLoadingFonts = document.fonts.status === 'loading';
      await paintContent(engine);
      const isFirst = shot.purpose !== 'rehearsal' && !drawn.has(story);
      if (isFirst) drawn.add(story);
      again = isFirst || scene !== shown || timeline !== engine.timeline.value || isLoadingFonts;
    }
    if (!clock && shot.purpose !== 'rehearsal') await waitForEntrances(layerOf(engine)!.parentElement!);
    if (clock) stepAnimations();
    else restAnimations();
    await stepVideos(shot.purpose !== 'rehearsal');
  },

  /** Where the scene being shown rests for each of its steps, as progress through its span. */
  stopsOf: ({ story, index }: SceneOutline): readonly number[] =>
    stories[story]!.capture.cuesOf(index)?.stops ?? [0],

  showNotes: ({ story, index }: SceneOutline): Promise<number> =>
    showNotes(stories[story]!.capture.cuesOf(index)?.notes),

  /** Takes the scene being shown apart, into what a slide is made of. */
  readSlide({ story, index }: SceneOutline): { items: PageItem[]; notes: string } {
    const stage = layerOf(stories[story]!)!.parentElement!;
    const segment = stories[story]!.timeline.value!.segments[index]!;
    const { items, drawings } = readStage(stage, describeCanvas(segment));
    const layers = { elements: [...stage.querySelectorAll(':scope > .sw-background')], isWhole: true };
    pictured = { drawings, background: [{ elements: [stage], isWhole: false }, layers] };
    return { items, notes: notesAsText(stories[story]!.capture.cuesOf(index)?.notes) };
  },

  /** Shows only that slide's background, or only one of its drawings, or else all of it again. */
  showAlone(which: number | 'background' | undefined): void {
    if (which === 'background') showAlone(pictured.background);
    else showAlone(which === undefined ? [] : [pictured.drawings[which]!]);
  },

  diagnostics: (): Diagnostic[] => [
    ...[...engines].flatMap(({ diagnostics }) => diagnostics.current.value),
    ...videoDiagnostics(),
  ],
};

export type Director = typeof director;
