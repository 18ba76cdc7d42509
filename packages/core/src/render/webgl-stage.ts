import {
  diagnose,
  numbersRest,
  placeOfState,
  type ElementState,
  type Frame,
  type LiveElement,
  type Problem,
  type Timeline,
  type Viewport,
} from '@scenewright/compiler';
import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  Box3,
  LinearToneMapping,
  NeutralToneMapping,
  NoToneMapping,
  ReinhardToneMapping,
  REVISION,
  Scene,
  Vector3,
  type Object3D,
  type WebGLRenderer,
} from 'three';
import type { Assets } from '../assets/asset-store.ts';
import { sameValue } from '../base/same-value.ts';
import type { Engine, SampledFrame } from '../engine/engine.ts';
import type { Tool } from '../engine/tool.ts';
import { allOf } from '../base/signal.ts';
import { AuthoredPoses, DEFAULT_POSE } from '../elements/camera/authored-poses.ts';
import { isBuiltIn } from '../elements/built-in.ts';
import type * as fitting from '../elements/primitives/fit-group.ts';
import { hasFittedGroup, isFitted } from '../elements/primitives/is-fitted.ts';
import { StageMover } from './stage-mover.ts';
import { StageCamera } from './stage-camera.ts';
import type { ContextLease } from './context-pool.ts';
import { environmentView } from '../elements/environment/environment-view.ts';
import { glassView } from '../elements/glass/glass-view.ts';
import { keyLightView } from '../elements/lighting/key-light-view.ts';
import { checkRevision, reportShaderErrors, selectFirstVertex } from './gpu.ts';
import type { Pick } from './picking.ts';
import { pixelRatioOf, type CanvasSettings } from './start-stage.ts';
import type { Hit, Pose, Stage } from '../collect/view-contract.ts';
import { ViewSet } from './view-set.ts';

const TONE_MAPPINGS = {
  neutral: NeutralToneMapping,
  aces: ACESFilmicToneMapping,
  agx: AgXToneMapping,
  reinhard: ReinhardToneMapping,
  linear: LinearToneMapping,
  none: NoToneMapping,
};

const patchesFrames = (tool: Tool): boolean => tool.patchFrame !== undefined;

const isInFittedGroup = (state: ElementState): boolean =>
  state.parent ? isInFittedGroup(state.parent) : isFitted(state);

/** One engine's three.js scene, and the order in which a frame is made. */
export class WebGLStage implements Stage {
  readonly scene = new Scene();
  readonly renderer: WebGLRenderer;
  readonly assets: Assets;
  readonly clippingPlanes: Stage['clippingPlanes'] = [];
  timeline: Timeline;
  pose: Pose = DEFAULT_POSE;
  pixelRatio = 1;
  priming = false;

  readonly #engine: Engine;
  readonly #lease: ContextLease;
  readonly #settings: CanvasSettings;
  readonly #views: ViewSet;
  readonly #mover: StageMover;
  #fitted: { among: readonly LiveElement[]; groups: LiveElement[] } | undefined;
  readonly #camera = new StageCamera();
  readonly #poses = new AuthoredPoses((sceneIndex, id) =>
    id ? this.measure(sceneIndex, id) : this.boundsOf(sceneIndex),
  );
  readonly #bounds = new Map<number, Box3>();
  readonly #unsubscribe: () => void;
  #fitting: typeof fitting | undefined;
  #wantsFitting = false;
  #needsPreparing = true;
  #needsPriming = false;

  constructor(engine: Engine, lease: ContextLease, settings: CanvasSettings) {
    this.#engine = engine;
    this.#lease = lease;
    this.#settings = settings;
    this.renderer = lease.renderer;
    this.assets = engine.assets;
    this.timeline = engine.timeline.value!;
    this.scene.matrixAutoUpdate = false;
    selectFirstVertex(this.renderer);
    const wrongRevision = checkRevision(REVISION);
    if (wrongRevision) this.report(wrongRevision);
    this.#views = new ViewSet(engine, this);
    this.#mover = new StageMover(engine, this.#views);
    this.#views.addBuiltIn(keyLightView, 'Lighting');
    this.#views.addBuiltIn(environmentView, 'Environment');
    this.#views.addBuiltIn(glassView, 'Background');

    const changed = () => {
      this.#needsPreparing = true;
      engine.invalidate();
    };
    this.#load(this.timeline, changed);
    this.#unsubscribe = allOf(
      engine.assets.changed.subscribe(changed),
      engine.tools.subscribe(changed),
      engine.timeline.subscribe((timeline) => {
        this.#load(timeline!, changed);
        changed();
      }),
    );
  }

  get camera(): Stage['camera'] {
    return this.#camera.current;
  }

  get canvas(): HTMLCanvasElement {
    return this.#lease.canvas;
  }

  get printing(): boolean {
    return this.#engine.capture.printing.value;
  }

  get reducedMotion(): boolean {
    return this.#engine.surface.reducedMotion.value;
  }

  get viewport(): Viewport {
    return this.#engine.surface.viewport.value;
  }

  invalidate(): void {
    this.#engine.invalidate();
  }

  hold(): () => void {
    return this.#engine.readiness.delay();
  }

  get clockRuns(): boolean {
    return this.#engine.clockRuns;
  }

  keepLooping(): void {
    this.#engine.keepLooping();
  }

  prime(): void {
    this.#needsPriming = true;
  }

  isSteady(element: LiveElement, props: readonly string[]): boolean {
    const { from, to } = element;
    // A tool may write any number into a frame.
    if (!from || !to || this.#engine.tools.value.some(patchesFrames)) return false;
    if ((from.node.hover ?? to.node.hover) || this.#mover.hasMoved(element)) return false;
    if (from === to) return true;
    const frame = this.#engine.sampled?.frame;
    if (!frame || !numbersRest(frame, element, props)) return false;
    for (const name of props) {
      const kind = element.definition.props[name];
      // A number with no default rests in the buffer even when only one of the scenes gives it.
      const isCovered = kind?.codec !== undefined && kind.default !== undefined;
      if (!isCovered && !sameValue(from.props[name], to.props[name])) return false;
    }
    return true;
  }

  report(problem: Problem, state?: ElementState): void {
    this.#engine.diagnostics.report(diagnose(problem, state && placeOfState(state)));
  }

  boundsOf(sceneIndex: number): Box3 {
    const bounds = this.#bounds.get(sceneIndex) ?? this.measure(sceneIndex);
    this.#bounds.set(sceneIndex, bounds);
    return bounds;
  }

  liveBoundsOf(sceneIndex: number, into: Box3): Box3 {
    into.copy(this.boundsOf(sceneIndex));
    this.#views.each((view) => view.addLiveBounds?.(sceneIndex, into));
    for (const group of this.#fitted?.groups ?? []) {
      const state = this.timeline.segments[sceneIndex]?.states.get(group.id);
      if (state && isFitted(state))
        this.#fitting?.addFittedBounds(group, state, this.#engine.sampled!.frame, this.#mover, into);
    }
    return into;
  }

  poseOf(sceneIndex: number): Pose {
    return this.#poses.of(this.timeline, sceneIndex);
  }

  draw({ timeline, frame }: SampledFrame): void {
    const views = this.#views;
    // The first picture waits for all its views, rather than come in pieces.
    if (views.loading && !this.#engine.surface.drawing.value) return;
    // Its event comes later. Until then a draw does nothing, but a shader would fail to compile.
    if ((this.#needsPreparing || this.#needsPriming) && this.renderer.getContext().isContextLost()) return;
    this.timeline = timeline;
    this.#configureRenderer();
    if (this.#needsPreparing) this.#prepare();

    const aspect = this.viewport.width / this.viewport.height;
    const authored = (this.pose = this.#poses.at(timeline, frame, aspect));
    views.each((view) => {
      // A copy, because a driver may well reuse one object, and a pose is known by its identity.
      if (view.driveCamera) this.pose = { ...this.pose, ...view.driveCamera(this.pose, frame) };
    });
    this.#camera.place(this.pose, this.#engine.viewer.offsetWith(authored.parallax), aspect);
    this.renderer.toneMappingExposure = this.pose.exposure;
    views.assign(timeline.elementsAt(frame.sceneIndex));
    this.#move(frame);
    views.each((view, { elements }) => view.update(elements, frame));

    if (this.#needsPriming) this.#drawUnseen();
    this.#render();
    this.#lease.present();
    this.#engine.surface.drawing.set(true);
  }

  readonly pick: Pick = (x, y) => {
    const ray = this.#camera.rayThrough(x, y);
    const hits: Hit[] = [];
    this.#views.each((view) => hits.push(...[view.pick?.(ray) ?? []].flat()));
    const [nearest] = hits.sort((a, b) => a.distance - b.distance);
    return nearest && { element: nearest.element, point: ray.at(nearest.distance, new Vector3()).toArray() };
  };

  dispose(): void {
    this.#unsubscribe();
    this.#views.dispose();
    // A shared renderer outlives the stage. Each of the others sets its own before it draws.
    this.renderer.debug.onShaderError = null;
  }

  #load(timeline: Timeline, onLoaded: () => void): void {
    this.#views.load(timeline, onLoaded);
    if (this.#wantsFitting || !hasFittedGroup(timeline)) return;
    this.#wantsFitting = true;
    const load = async () => (this.#fitting = await import('../elements/primitives/fit-group.ts'));
    void this.#views.waitFor(load, (definition) => isBuiltIn(definition, 'Group'), onLoaded);
  }

  #configureRenderer(): void {
    const { renderer, viewport } = this;
    const largest = renderer.capabilities.maxTextureSize / Math.max(viewport.width, viewport.height);
    this.pixelRatio = pixelRatioOf(this.#engine, this.#settings, largest);
    this.#lease.resize(
      Math.max(Math.round(viewport.width * this.pixelRatio), 1),
      Math.max(Math.round(viewport.height * this.pixelRatio), 1),
    );
    renderer.toneMapping = TONE_MAPPINGS[this.#settings.toneMapping];
    reportShaderErrors(renderer, (problem) => this.report(problem));
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.autoUpdate = false;
  }

  /** Groups are fitted first, since what moves under them may need to know where it is. */
  #move(frame: Frame): void {
    const among = this.timeline.elementsAt(frame.sceneIndex);
    if (this.#fitted?.among !== among)
      this.#fitted = { among, groups: among.filter(({ from, to }) => isFitted(from) || isFitted(to)) };
    for (const group of this.#fitted.groups) this.#fitting?.fitGroup(this, group, frame, this.#mover);
    this.#views.each((view, { elements }) => view.move?.(elements, frame, this.#mover));
  }

  #prepare(): void {
    this.#needsPreparing = false;
    this.#views.mount();
    this.#views.each((view) => view.prepare?.());
    this.#bounds.clear();
    this.#mover.clear();
    this.#poses.clear();
  }

  /** The bounds of a scene's elements, or of the one with this id and those under it. What is fitted to a region has none. */
  measure(sceneIndex: number, id?: string): Box3 {
    const bounds = new Box3();
    const states = this.timeline.segments[sceneIndex]?.states;
    this.#views.each((view, { owns }) => {
      if (!view.addBounds) return;
      for (const state of states?.values() ?? []) {
        const wanted = id === undefined || state.id === id || state.id.startsWith(`${id}/`);
        if (wanted && owns(state.definition) && !isInFittedGroup(state)) view.addBounds(state, bounds);
      }
    });
    return bounds;
  }

  #render(): void {
    this.#views.each((view) => view.afterUpdate?.());
    // Once for the frame, though reflections and bloom draw the scene again.
    this.renderer.shadowMap.needsUpdate = true;
    this.#views.each((view) => view.beforeDraw?.());
    this.renderer.render(this.scene, this.camera);
    this.#views.each((view) => view.afterDraw?.());
  }

  /** Draws everything once, hidden things too, so that no shader is left to compile in the middle of a scroll. */
  #drawUnseen(): void {
    const before: [object: Object3D, visible: boolean, culled: boolean][] = [];
    this.scene.traverse((object) => {
      before.push([object, object.visible, object.frustumCulled]);
      object.visible = true;
      object.frustumCulled = false;
    });
    this.priming = true;
    // This starts the shaders side by side, and counts the lights, on which even shadow shaders are keyed.
    this.renderer.compile(this.scene, this.camera);
    this.renderer.setScissor(0, 0, 1, 1);
    this.renderer.setScissorTest(true);
    this.#render();
    this.renderer.setScissorTest(false);
    this.priming = this.#needsPriming = false;
    for (const [object, visible, frustumCulled] of before) Object.assign(object, { visible, frustumCulled });
  }
}
