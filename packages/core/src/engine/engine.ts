import { segmentAt, type Frame, type Sampler, type Story, type Timeline } from '@scenewright/compiler';
import { AssetStore } from '../assets/asset-store.ts';
import { CompilerFiles } from '../assets/compiler-files.ts';
import { ScenePreloader } from '../assets/scene-preloader.ts';
import type { Fiber } from '../collect/fiber.ts';
import { readStory } from '../collect/read-story.ts';
import type { StorySettings } from '../collect/story-root.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import { isDevelopment } from '../base/development.ts';
import type { ScrollTrack } from '../input/scroll-geometry.ts';
import type { CueReader } from '../player/director.ts';
import { DiagnosticLog } from './diagnostic-log.ts';
import { FrameLoop } from './frame-loop.ts';
import { createHandle, type CurrentScene, type SceneEngineHandle } from './handle.ts';
import { LiveCompiler } from './live-compiler.ts';
import { Playhead } from './playhead.ts';
import { Resolution } from './resolution.ts';
import { allOf, Emitter, Signal } from '../base/signal.ts';
import { loadStoredExpansions } from './stored-expansions.ts';
import { Surface } from './surface.ts';
import type { Tool } from './tool.ts';
import { Viewer } from './viewer.ts';

/** A frame and the timeline that it was sampled from. One object, overwritten for each frame. */
export interface Moment {
  readonly timeline: Timeline;
  readonly frame: Frame;
}

/** A moment at which an export holds an engine. */
export interface Shot {
  readonly progress: number;
  /** In seconds. */
  readonly clock: number;
  /** `"print"` prefers vectors. A `"rehearsal"` is never seen, and so skips WebGL. Default `"picture"`. */
  readonly purpose?: 'picture' | 'print' | 'rehearsal' | undefined;
}

/** Joins one story's compiler, playhead, assets and layers. Making one has no side effects; `mount` has them. */
export class Engine {
  readonly compiler = new LiveCompiler();
  readonly timeline = this.compiler.timeline;
  readonly playhead = new Playhead();
  readonly viewer = new Viewer();
  readonly surface = new Surface();
  readonly resolution = new Resolution();
  readonly diagnostics = new DiagnosticLog();
  readonly assets = new AssetStore();
  readonly preloader = new ScenePreloader(this.assets, this.diagnostics.report);
  readonly scene = new Signal<CurrentScene>({ id: undefined, index: -1, title: undefined });
  /** Whether WebGL is drawing this story. Overlays use it to stand in for a view that is not. */
  readonly drawing = new Signal(false);
  /** Whether a player's own controls offer a pause button. */
  readonly hasControls = new Signal(false);
  /** It has no scenes, and other engines inside it: it is only their page, and needs no stage. */
  readonly isPage = new Signal(false);
  /** The scroll stage, if the story has one. */
  readonly track = new Signal<ScrollTrack | undefined>(undefined);
  /** Emits each frame that differs from the last. */
  readonly frames = new Emitter<Moment>();
  /** The last frame emitted, for layers that mount between frames. */
  moment: Moment | undefined;
  readonly handle: SceneEngineHandle;
  /** Where an export holds it. */
  shot: Shot | undefined;
  readonly printing = new Signal(false);
  readonly tool = new Signal<Tool | undefined>(undefined);
  readonly cueReaders = new Set<CueReader>();

  readonly #loop = new FrameLoop((seconds) => this.#step(seconds));
  #collected: { story: Story; settings: StorySettings; suspended: boolean } | undefined;
  readonly #files = new CompilerFiles(this.assets);
  #sampler: Sampler | undefined;
  #clock = 0;
  #mounted = false;
  #stale = true;
  #looping = false;
  #stepping = false;
  #assetsReady = false;
  #holds = 0;
  #resolveReady: (() => void) | undefined;
  readonly #awaitingFrame: (() => void)[] = [];

  constructor() {
    this.handle = createHandle(this, new Promise((resolve) => (this.#resolveReady = resolve)));
  }

  /** The plugins as last rendered, so that handlers are never stale, and then any that were inferred. */
  get plugins(): readonly Plugin[] {
    return [...(this.#collected?.settings.plugins ?? []), ...(this.timeline.value?.plugins ?? [])];
  }

  /** The current scene's index plus the progress through its span. */
  get position(): number {
    const { index } = this.scene.value;
    const span = this.timeline.value?.scenes[index];
    return span ? index + (this.playhead.progress - span.start) / (span.end - span.start) : 0;
  }

  /** Starts everything. Returns the function that stops it; it may then be mounted again. */
  mount(): () => void {
    const { playhead, surface } = this;
    const { stir } = this.resolution;
    this.#mounted = true;
    loadStoredExpansions(this.compiler.cache);
    const stop = allOf(
      this.timeline.subscribe((timeline) => this.#adopt(timeline!)),
      this.compiler.idle.subscribe(() => this.#settle()),
      playhead.moved.subscribe(() => this.#moved()),
      playhead.moved.subscribe((cause) => (cause === 'story' && this.#isHolding() ? undefined : stir())),
      this.viewer.changed.subscribe(stir),
      playhead.woke.subscribe(() => this.#wake()),
      playhead.playing.subscribe(this.invalidate),
      this.viewer.changed.subscribe(this.invalidate),
      this.assets.changed.subscribe(() => {
        this.invalidate();
        this.#settle();
      }),
      surface.viewport.subscribe(() => {
        this.#compile();
        this.invalidate();
      }),
      surface.reducedMotion.subscribe(this.invalidate),
      surface.visible.subscribe(() => this.#wake()),
      surface.watch(),
    );
    this.#moved();
    this.#wake();
    if (isDevelopment()) window.dispatchEvent(new window.CustomEvent('scenewright:mount', { detail: this }));
    return () => {
      stop();
      this.tool.value?.release();
      this.compiler.cancel();
      this.#loop.setEnabled(false);
      this.preloader.clear();
      this.#mounted = false;
      // Later, because StrictMode mounts it again at once, and a compilation may be waiting for these files.
      queueMicrotask(() => this.#mounted || this.#files.clear());
    };
  }

  /** Takes the story from React's tree. Returns whether part of it is still suspended. */
  readonly collect = (root: Fiber, settings: StorySettings): boolean => {
    const { story, suspended, nested } = readStory(root);
    this.#collected = { story, settings, suspended };
    this.isPage.set(story.scenes.length === 0 && nested.length > 0);
    if (this.isPage.value || (story.scenes.length === 0 && suspended)) {
      this.#collected = undefined;
      this.diagnostics.setCompiled(story.diagnostics ?? []);
    }
    this.#compile();
    return suspended;
  };

  /** Puts a tool between the story and its frames. Call it again whenever `revise` has something new to say. */
  setTool(tool: Tool): void {
    this.tool.set(tool);
    this.#compile();
  }

  /** Asks for a frame. */
  readonly invalidate = (): void => {
    this.#stale = true;
    if (!this.#stepping) this.#loop.request();
  };

  /** Says, during a frame, that something in it follows the clock. Another comes unless the clock stands still. */
  keepLooping(): void {
    this.#looping = !this.shot && !this.playhead.paused && !this.surface.reducedMotion.value;
  }

  holdAt(shot: Shot): void {
    this.shot = shot;
    this.printing.set(shot.purpose === 'print');
    this.playhead.pin(shot.progress);
    this.invalidate();
  }

  /** Keeps `ready` waiting until the returned function is called. */
  hold(): () => void {
    let held = true;
    this.#holds++;
    return () => {
      if (held) this.#holds--;
      held = false;
      this.#settle();
    };
  }

  /** Resolves just after the next frame that has nothing left to wait for. */
  drawn(): Promise<void> {
    this.invalidate();
    return new Promise((resolve) => this.#awaitingFrame.push(resolve));
  }

  #compile(): void {
    if (!this.#collected) return;
    const { story, settings } = this.#collected;
    this.compiler.update({
      story,
      ...settings,
      ...this.tool.value?.revise(story, settings.plugins),
      viewport: this.surface.viewport.value,
      assetsReady: this.#assetsReady,
      load: this.#files.load,
    });
  }

  #adopt(timeline: Timeline): void {
    this.#sampler = timeline.createSampler(this.diagnostics.report);
    this.playhead.setSegments(timeline.segments);
    this.#moved();
    this.diagnostics.setCompiled(timeline.diagnostics);
  }

  #moved(): void {
    const timeline = this.timeline.value;
    if (!timeline) return;
    const index = timeline.segments.length > 0 ? segmentAt(timeline.segments, this.playhead.progress) : -1;
    const { id, title } = timeline.segments[index] ?? {};
    const current = this.scene.value;
    this.preloader.visit(timeline, index);
    if (current.id !== id || current.index !== index || current.title !== title)
      this.scene.set({ id, index, title });
    this.viewer.storyMoved(this.position);
    this.invalidate();
  }

  #wake(): void {
    const visible = this.surface.visible.value;
    this.#loop.setEnabled(visible === true);
    if (visible === false) this.playhead.arrive();
    if (!this.#stepping) this.#loop.request();
    this.#settle();
  }

  #step(seconds: number): void {
    const reducedMotion = this.surface.reducedMotion.value;
    let moving: boolean;
    this.#stepping = true;
    try {
      moving = this.playhead.advance(seconds);
      if (!this.playhead.paused) this.#clock += seconds;
      this.viewer.advance(reducedMotion ? Infinity : seconds);
      this.#adaptResolution(seconds);
      moving ||= this.resolution.watching;
      if (this.#stale || this.#looping) this.#emit(reducedMotion);
    } finally {
      this.#stepping = false;
    }
    if (moving || this.viewer.returning || this.#stale || this.#looping) this.#loop.request();
    this.#settle();
  }

  /** Whether the last frame showed one scene, and not the way to the next. */
  #isHolding(): boolean {
    const { moment } = this;
    return (
      !moment || moment.frame.mix === 0 || moment.frame.sceneIndex === moment.timeline.segments.length - 1
    );
  }

  #adaptResolution(seconds: number): void {
    const { resolution } = this;
    const { scale } = resolution;
    if (this.shot || this.#awaitingFrame.length > 0 || !this.drawing.value) resolution.rest();
    else resolution.observe(seconds);
    if (resolution.scale !== scale) this.#stale = true;
  }

  #emit(reducedMotion: boolean): void {
    const timeline = this.timeline.value;
    this.#stale = this.#looping = false;
    if (!timeline || !this.#sampler) return;
    const frame = this.#sampler.sample(
      this.playhead.progress,
      this.shot?.clock ?? this.#clock,
      reducedMotion,
    );
    if (this.moment?.frame !== frame) this.moment = { timeline, frame };
    this.tool.value?.retouch(this.moment);
    this.frames.emit(this.moment);
    if (this.#awaitingFrame.length === 0) return;
    this.#stale ||= this.compiler.busy || this.preloader.loading.value || this.#holds > 0;
    if (!this.#stale) for (const resolve of this.#awaitingFrame.splice(0)) resolve();
  }

  /** Moves towards `ready`: first `assetsReady`, which function props may read, then the promise. */
  #settle(): void {
    if (!this.#resolveReady || !this.#collected || !this.timeline.value) return;
    if (this.compiler.busy || this.#collected.suspended || this.preloader.loading.value) return;
    if (!this.#assetsReady) {
      this.#assetsReady = true;
      return this.#compile();
    }
    if (this.#holds > 0 || (this.#stale && this.surface.visible.value !== false)) return;
    this.#resolveReady();
    this.#resolveReady = undefined;
  }
}
