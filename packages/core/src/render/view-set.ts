import {
  describeError,
  type ElementDefinition,
  type LiveElement,
  type Timeline,
} from '@scenewright/compiler';
import { Group } from 'three';
import { presentationOf } from '../collect/define-element.tsx';
import { isBuiltIn } from '../elements/built-in.ts';
import type { Engine } from '../engine/engine.ts';
import { viewLoadersOf } from './start-stage.ts';
import type { Stage, View, ViewFactory, ViewLoader } from '../collect/view-contract.ts';

/** A view, and the live elements that are its to draw. */
export interface Mounted {
  readonly root: Group;
  readonly owns: (definition: ElementDefinition) => boolean;
  view: View | undefined;
  elements: LiveElement[];
}

/** A stage's views: it loads them as the story needs them, and removes any that throws. */
export class ViewSet {
  readonly #engine: Engine;
  readonly #stage: Stage;
  readonly #factories = new Map<ViewLoader, ViewFactory | undefined>();
  readonly #mounted = new Map<ViewFactory, Mounted>();
  readonly #builtIn = new Map<string, ViewFactory>();
  #loading = 0;
  #assigned: readonly LiveElement[] | undefined;

  constructor(engine: Engine, stage: Stage) {
    this.#engine = engine;
    this.#stage = stage;
  }

  get loading(): boolean {
    return this.#loading > 0;
  }

  /** Adds a view that is always there, because it supplies a default when its elements are absent. */
  addBuiltIn(factory: ViewFactory, name: string): void {
    this.#builtIn.set(name, factory);
  }

  /** Starts to load the views that a timeline needs. `onLoaded` is called for each. */
  load(timeline: Timeline, onLoaded: () => void): void {
    for (const loader of viewLoadersOf(timeline)) {
      if (this.#factories.has(loader)) continue;
      this.#factories.set(loader, undefined);
      const load = async () => this.#factories.set(loader, (await loader()).default);
      void this.waitFor(load, (definition) => presentationOf(definition).view === loader, onLoaded);
    }
  }

  /** Holds back the first picture while code loads. If that fails, the elements that it `serves` are named. */
  async waitFor(load: () => Promise<unknown>, serves: Mounted['owns'], onLoaded: () => void): Promise<void> {
    this.#loading++;
    const release = this.#engine.readiness.delay();
    try {
      await load();
    } catch (error) {
      this.#report(error, serves);
    }
    this.#loading--;
    onLoaded();
    release();
  }

  /** Creates the views that have loaded. It waits for a frame, so that an unseen stage takes nothing of the GPU. */
  mount(): void {
    for (const factory of [...this.#builtIn.values(), ...this.#factories.values()]) {
      if (!factory || this.#mounted.has(factory)) continue;
      const owns = (definition: ElementDefinition) => this.#factoryOf(definition) === factory;
      const mounted: Mounted = { root: new Group(), owns, view: undefined, elements: [] };
      this.#mounted.set(factory, mounted);
      this.#assigned = undefined;
      this.#stage.scene.add(mounted.root);
      this.#stage.prime();
      try {
        mounted.view = factory(this.#stage, mounted.root);
      } catch (error) {
        this.#remove(mounted, error);
      }
    }
  }

  /** Deals a segment's elements out to their views. */
  assign(elements: readonly LiveElement[]): void {
    if (elements === this.#assigned) return;
    this.#assigned = elements;
    for (const mounted of this.#mounted.values()) mounted.elements = [];
    let kind: ElementDefinition | undefined;
    let takers: Mounted[] = [];
    for (const element of elements) {
      if (element.definition !== kind) {
        kind = element.definition;
        takers = [
          isBuiltIn(kind, kind.name) ? this.#builtIn.get(kind.name) : undefined,
          this.#factoryOf(kind),
        ].flatMap((factory) => (factory && this.#mounted.get(factory)) ?? []);
      }
      for (const mounted of takers) mounted.elements.push(element);
    }
  }

  each(visit: (view: View, mounted: Mounted) => void): void {
    for (const mounted of this.#mounted.values()) {
      try {
        if (mounted.view) visit(mounted.view, mounted);
      } catch (error) {
        this.#remove(mounted, error);
      }
    }
  }

  dispose(): void {
    this.each((view) => view.dispose());
    this.#mounted.clear();
  }

  #factoryOf(definition: ElementDefinition): ViewFactory | undefined {
    const { view } = presentationOf(definition);
    return view && this.#factories.get(view);
  }

  #remove(mounted: Mounted, error: unknown): void {
    const { view, owns } = mounted;
    mounted.view = undefined;
    mounted.root.removeFromParent();
    this.#report(error, owns);
    try {
      view?.dispose();
    } catch (second) {
      this.#report(second, owns);
    }
  }

  #report(error: unknown, owns: (definition: ElementDefinition) => boolean): void {
    const names = [...(this.#engine.timeline.value?.definitions ?? [])].filter(owns).map(({ name }) => name);
    this.#engine.diagnostics.report({
      code: 'view-failed',
      severity: 'error',
      message: `The view of ${names.join(', ') || 'a system'} failed, and is left out: ${describeError(error)}`,
      fix: 'Fix the error in the plugin that provides it.',
    });
  }
}
