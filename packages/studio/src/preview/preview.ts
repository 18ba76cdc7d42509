import type { ElementState, Story } from '@scenewright/compiler';
import type { Plugin } from '@scenewright/core';
import type { Engine, SampledFrame, Tool, WebGLStage } from '@scenewright/core/tooling';
import type { Pose, ViewFactory } from '@scenewright/core/view';
import { isDirect, withDrafts, writeDrafts, type Draft } from './drafts.ts';
import { fly, type Flight } from './fly.ts';
import { Gizmo, type Point, type Transform } from './gizmo.ts';
import { middleOfRegion, partsOf, positionOf, project } from './on-screen.ts';
import { paintThumbnail } from './thumbnail.ts';

export interface Selection {
  readonly outlined: readonly ElementState[];
  /** Those that the gizmo may change. */
  readonly handled: readonly ElementState[];
  readonly transform: Transform;
}

const NOTHING: Selection = { outlined: [], handled: [], transform: 'position' };

/** The last frame that WebGL drew. */
export interface FrameStatistics {
  readonly milliseconds: number;
  readonly calls: number;
  readonly triangles: number;
}

/** One engine in the story's page, as the editor drives it from the page above. */
export class Preview implements Tool {
  readonly engine: Engine;
  /** As it was collected, without drafts. */
  story: Story | undefined;
  gizmo: Gizmo | undefined;
  statistics: FrameStatistics | undefined;
  /** Where the view has been flown to, while it is not the story's camera. */
  flown: Pose | undefined;
  readonly #plugin: Plugin;
  readonly #changed: () => void;
  #stage: WebGLStage | undefined;
  #drafts: readonly Draft[] = [];
  #direct = true;
  #selection: Selection = NOTHING;
  #selectionMoved = false;
  #forThumbnail = false;

  /** `changed` is called when there is a new `story`, or none. */
  constructor(engine: Engine, changed: () => void) {
    this.engine = engine;
    this.#changed = changed;
    this.#plugin = {
      name: 'studio',
      elements: [],
      systems: [() => Promise.resolve({ default: this.#view })],
    };
    engine.attach(this);
    // A file of scenes alone may be given a player of its own, and this engine then has none.
    engine.isPage.subscribe((isPage) => isPage && this.detach());
  }

  get pose(): Pose | undefined {
    return this.flown ?? this.#stage?.pose;
  }

  transformStory(story: Story, plugins: readonly Plugin[]): { story: Story; plugins: readonly Plugin[] } {
    if (story !== this.story) queueMicrotask(this.#changed);
    this.story = story;
    const { width, height } = this.engine.surface.viewport.value;
    return {
      story: this.#direct
        ? story
        : { ...story, scenes: withDrafts(story.scenes, this.#drafts, height > width) },
      plugins: [...plugins, this.#plugin],
    };
  }

  patchFrame(sampled: SampledFrame): void {
    if (this.#direct) writeDrafts(this.#drafts, sampled);
  }

  detach(): void {
    this.story = undefined;
    this.#changed();
  }

  /** Shows these drafts in place of the last. */
  showDrafts(drafts: readonly Draft[]): void {
    const { engine } = this;
    const [hadDrafts, wasDirect] = [this.#drafts.length > 0, this.#direct];
    this.#drafts = drafts;
    this.#direct = drafts.every(isDirect);
    if (!this.#direct || !wasDirect) engine.attach(this);
    // A sampler writes a value that stands still only once, so a new one has to put back what was overwritten.
    else if (hadDrafts && drafts.length === 0) engine.timeline.emit(engine.timeline.value);
    engine.invalidate();
  }

  select(selection: Selection): void {
    this.#selection = selection;
    this.#selectionMoved = true;
    this.engine.invalidate();
  }

  /** The full id of what is drawn at a point: something solid, or else a part of a figure. */
  pick(point: Point): string | undefined {
    const solid = this.#stage?.pick(2 * point.x - 1, 1 - 2 * point.y)?.element.id;
    return solid ?? partsOf(this.engine).flatMap((parts) => parts.idAt(point) ?? [])[0];
  }

  /** The line round or along a part of a figure. It is empty for anything else. */
  outlineOf(id: string): Point[] {
    return partsOf(this.engine).flatMap((parts) => parts.outlineOf(id));
  }

  /** Where an element's `position` is seen. */
  pointOf(id: string): Point | undefined {
    const position = this.engine.sampled && positionOf(this.engine.sampled, id);
    return this.#stage && position && project(this.#stage, position);
  }

  fly(flight: Flight, dx: number, dy: number): void {
    this.flown = this.pose && fly(this.pose, flight, dx, dy);
    this.select(this.#selection);
  }

  /** Goes back to the story's camera. */
  land(): void {
    this.flown = undefined;
    this.select(this.#selection);
  }

  /** Shows the story as its viewers see it, while another is edited. */
  leave(): void {
    this.#selection = NOTHING;
    this.land();
  }

  /** `undefined` while the story is not ready to be pictured. */
  thumbnail(sceneIndex: number): string | undefined {
    const { engine } = this;
    if (this.#drafts.length > 0 || !engine.sampled || engine.sampled.timeline !== engine.timeline.value)
      return undefined;
    this.#forThumbnail = true;
    try {
      return paintThumbnail(engine, sceneIndex, () => this.#stage?.canvas);
    } finally {
      this.#forThumbnail = false;
      engine.frames.emit(engine.sampled);
    }
  }

  readonly #view: ViewFactory = (given) => {
    const stage = (this.#stage = given as WebGLStage);
    const gizmo = (this.gizmo = new Gizmo(stage.camera));
    const { info } = stage.renderer;
    let started = 0;
    return {
      prepare: () => void (this.#selectionMoved = true),
      driveCamera: (pose) => {
        started = performance.now();
        // A frame may take several passes, and three would count only the last.
        info.autoReset = false;
        info.reset();
        return this.#forThumbnail ? pose : (this.flown ?? pose);
      },
      update: (_, { sceneIndex }) => {
        if (!this.#selectionMoved || this.#forThumbnail || gizmo.dragging) return;
        const { outlined, handled, transform } = this.#selection;
        const bounds = outlined.map(({ id }) => stage.measure(sceneIndex, id));
        const last = handled.at(-1);
        gizmo.show(handled, bounds, transform, last && middleOfRegion(stage, last));
        this.#selectionMoved = false;
      },
      afterDraw: () => {
        if (this.#forThumbnail || stage.priming) return;
        const { calls, triangles } = info.render;
        this.statistics = { milliseconds: performance.now() - started, calls, triangles };
        gizmo.draw(stage.renderer, stage.camera);
      },
      dispose: () => {
        gizmo.dispose();
        info.autoReset = true;
        this.#stage = this.gizmo = undefined;
      },
    };
  };
}
