import {
  loadAllColors,
  mixOf,
  segmentAt,
  type Frame,
  type LiveElement,
  type Sampler,
  type Story,
  type Props,
  type Timeline,
} from '@scenewright/compiler';
import { AssetStore } from '../assets/asset-store.ts';
import { CompilerFiles } from '../assets/compiler-files.ts';
import { ScenePreloader } from '../assets/scene-preloader.ts';
import type { Fiber } from '../collect/fiber.ts';
import { readStory } from '../collect/read-story.ts';
import type { StorySettings } from '../collect/story-root.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import { Capture } from './capture.ts';
import { DiagnosticLog } from './diagnostic-log.ts';
import { FrameEdits } from './frame-edits.ts';
import { FrameLoop } from './frame-loop.ts';
import { createHandle, type CurrentScene, type SceneEngineHandle } from './handle.ts';
import { LiveCompiler } from './live-compiler.ts';
import { Playhead } from './playhead.ts';
import { Readiness } from './readiness.ts';
import { Resolution } from './resolution.ts';
import { pageHas, STORED_EXPANSIONS } from '../base/page-data.ts';
import { allOf, Emitter, Signal } from '../base/signal.ts';
import { Surface } from './surface.ts';
import type { Tool } from './tool.ts';
import { Viewer } from './viewer.ts';

/** A frame and the timeline that it was sampled from. One object, overwritten for each frame. */
export interface SampledFrame {
  readonly timeline: Timeline;
  readonly frame: Frame;
}

/** Joins one story's compiler, playhead, assets and layers. Making one has no side effects; `mount` has them. */
export class Engine {
  /** For the studio, which imports no library, since it must work with the page's own copy. */
  readonly loadAllColors = loadAllColors;
  readonly compiler = new LiveCompiler();
  readonly timeline = this.compiler.timeline;
  readonly playhead = new Playhead();
  readonly viewer = new Viewer();
  readonly surface = new Surface();
  readonly resolution = new Resolution();
  readonly diagnostics = new DiagnosticLog();
  readonly readiness = new Readiness();
  readonly capture = new Capture();
  readonly assets = new AssetStore();
  readonly preloader = new ScenePreloader(this.assets, this.diagnostics.report);
  readonly scene = new Signal<CurrentScene>({ id: undefined, index: -1, title: undefined });
  /** It has no scenes, and other engines inside it: it is only their page, and needs no stage. */
  readonly isPage = new Signal(false);
  /** What lies on top of the sampled numbers of the last frame. */
  readonly edits = new FrameEdits();
  /** Emits each frame before any layer sees it, with the time since the last, for what follows the viewer. */
  readonly editing = new Emitter<{ readonly sampled: SampledFrame; readonly seconds: number }>();
  /** Emits each frame that differs from the last. */
  readonly frames = new Emitter<SampledFrame>();
  /** The last frame emitted, for layers that mount between frames. */
  sampled: SampledFrame | undefined;
  readonly handle: SceneEngineHandle;
  /** The engine that it is rendered inside. */
  readonly outer: Engine | undefined;
  readonly tools = new Signal<readonly Tool[]>([]);

  readonly #loop = new FrameLoop((seconds) => this.#step(seconds));
  #collected: { story: Story; settings: StorySettings; suspended: boolean } | undefined;
  readonly #files = new CompilerFiles(this.assets);
  #sampler: Sampler | undefined;
  #clock = 0;
  #mounted = false;
  #stale = true;
  #looping = false;
  #stepping = false;

  /** `assetBase` is the URL that `/` stands for. */
  constructor(outer?: Engine, assetBase = outer?.assets.base) {
    this.outer = outer;
    this.assets.base = assetBase;
    this.handle = createHandle(this);
  }

  /** The plugins as last rendered, so that handlers are never stale, and then any that were inferred. */
  get plugins(): readonly Plugin[] {
    return [...(this.#collected?.settings.plugins ?? []), ...(this.timeline.value?.plugins ?? [])];
  }

  /** Starts everything. Returns the function that stops it; it may then be mounted again. */
  mount(): () => void {
    const { playhead, surface } = this;
    const { markMoved } = this.resolution;
    this.#mounted = true;
    if (pageHas(STORED_EXPANSIONS)) this.compiler.waitFor(this.#loadStoredExpansions());
    const stop = allOf(
      this.timeline.subscribe((timeline) => this.#adopt(timeline!)),
      this.compiler.idle.subscribe(() => this.#settle()),
      this.readiness.released.subscribe(() => this.#settle()),
      this.capture.shot.subscribe((shot) => {
        playhead.pin(shot!.progress);
        this.invalidate();
      }),
      playhead.moved.subscribe(() => this.#moved()),
      playhead.moved.subscribe((cause) => (cause === 'story' && this.#isAtRest() ? undefined : markMoved())),
      this.viewer.changed.subscribe(markMoved),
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
    window.dispatchEvent(new window.CustomEvent('scenewright:mount', { detail: this }));
    return () => {
      stop();
      for (const tool of this.tools.value) tool.detach();
      this.tools.set([]);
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

  /** Attaches a tool until the engine unmounts. Call it again whenever `transformStory` has something new to say. */
  attach(tool: Tool): void {
    if (!this.tools.value.includes(tool)) this.tools.set([...this.tools.value, tool]);
    if (tool.transformStory) this.#compile();
  }

  /** What the viewer has chosen, such as which of a diagram's groups are folded. Composites read it among `variables`. */
  viewerVariables: Props = {};

  setViewerVariable(name: string, value: unknown): void {
    this.viewerVariables = { ...this.viewerVariables, [name]: value };
    this.#compile();
  }

  /** Asks for a frame. */
  readonly invalidate = (): void => {
    this.#stale = true;
    if (!this.#stepping) this.#loop.request();
  };

  get clockRuns(): boolean {
    return !this.capture.shot.value && !this.playhead.paused && !this.surface.reducedMotion.value;
  }

  /** Says, during a frame, that something in it follows the clock, so that another comes while the clock runs. */
  keepLooping(): void {
    this.#looping = this.clockRuns;
  }

  /** Draws another progress at once, without moving the story. Its canvas can be read until this task ends. */
  drawAside(progress: number): void {
    this.resolution.rest();
    this.#emit(this.surface.reducedMotion.value, 0, progress);
    this.invalidate();
  }

  async #loadStoredExpansions(): Promise<void> {
    const { loadStoredExpansions } = await import('./stored-expansions.ts');
    loadStoredExpansions(this.compiler.cache);
  }

  #compile(): void {
    if (!this.#collected) return;
    const { story, settings } = this.#collected;
    const transformed = this.tools.value.reduce(
      (input, tool) => tool.transformStory?.(input.story, input.plugins) ?? input,
      { story, plugins: settings.plugins },
    );
    this.compiler.update({
      ...settings,
      ...transformed,
      variables: { ...settings.variables, ...this.viewerVariables },
      viewport: this.surface.viewport.value,
      assetsReady: this.readiness.assetsReady,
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
    const { id, title, start = 0 } = timeline.segments[index] ?? {};
    const current = this.scene.value;
    this.preloader.visit(timeline, index, this.playhead.progress > start);
    if (current.id !== id || current.index !== index || current.title !== title)
      this.scene.set({ id, index, title });
    const span = timeline.scenes[index];
    this.viewer.storyMoved(
      span ? index + (this.playhead.progress - span.start) / (span.end - span.start) : 0,
    );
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
      if (this.#stale || this.#looping) this.#emit(reducedMotion, seconds);
    } finally {
      this.#stepping = false;
    }
    if (moving || this.viewer.returning || this.#stale || this.#looping) this.#loop.request();
    this.#settle();
  }

  /** Whether the last frame showed one scene, and not the way to the next. */
  #isAtRest(): boolean {
    const { sampled } = this;
    if (!sampled || sampled.frame.sceneIndex === sampled.timeline.segments.length - 1) return true;
    const { timeline, frame } = sampled;
    const moves = (element: LiveElement) => element.isTimed === true && mixOf(frame, element) % 1 !== 0;
    return frame.mix === 0 && !timeline.elementsAt(frame.sceneIndex).some(moves);
  }

  #adaptResolution(seconds: number): void {
    const { resolution } = this;
    const { scale } = resolution;
    const needsFullSize = this.capture.shot.value !== undefined || this.readiness.isAwaitingFrame;
    if (needsFullSize || !this.surface.drawing.value) resolution.rest();
    else resolution.observe(seconds);
    if (resolution.scale !== scale) this.#stale = true;
  }

  #emit(reducedMotion: boolean, seconds: number, progress = this.playhead.progress): void {
    const timeline = this.timeline.value;
    this.#stale = this.#looping = false;
    if (!timeline || !this.#sampler) return;
    this.edits.undo();
    const frame = this.#sampler.sample(
      progress,
      this.capture.shot.value?.clock ?? this.#clock,
      reducedMotion,
    );
    if (this.sampled?.frame !== frame) this.sampled = { timeline, frame };
    for (const tool of this.tools.value) tool.patchFrame?.(this.sampled);
    this.editing.emit({ sampled: this.sampled, seconds });
    this.frames.emit(this.sampled);
    if (!this.readiness.isAwaitingFrame) return;
    this.#stale ||= this.compiler.busy || this.preloader.loading.value || this.readiness.isDelayed;
    if (!this.#stale) this.readiness.markFrameComplete();
  }

  /** Moves towards `ready`: first `assetsReady`, which function props may read, then the promise. */
  #settle(): void {
    const { readiness } = this;
    if (readiness.isReady || !this.#collected || !this.timeline.value) return;
    if (this.compiler.busy || this.#collected.suspended || this.preloader.loading.value) return;
    if (!readiness.assetsReady) {
      readiness.assetsReady = true;
      return this.#compile();
    }
    if (readiness.isDelayed || (this.#stale && this.surface.visible.value !== false)) return;
    readiness.markReady();
  }
}
