import {
  describeError,
  type ElementDefinition,
  type LiveElement,
  type Timeline,
} from '@scenewright/compiler';
import { Group } from 'three';
import { presentationOf } from '../define-element.tsx';
import type { Engine } from '../engine/engine.ts';
import { viewLoadersOf } from './start-stage.ts';
import type { Stage, View, ViewFactory, ViewLoader } from './view-contract.ts';

/** A view, and the live elements that are its to draw. */
export interface Mounted {
  readonly root: Group;
  view: View | undefined;
  elements: LiveElement[];
}

/** A stage's views: it loads them as the story needs them, and removes any that throws. */
export class ViewSet {
  readonly #engine: Engine;
  readonly #stage: Stage;
  readonly #factories = new Map<ViewLoader, ViewFactory | undefined>();
  readonly #mounted = new Map<ViewFactory, Mounted>();
  readonly #builtIn = new Map<ElementDefinition, ViewFactory>();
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
  addBuiltIn(factory: ViewFactory, ...definitions: ElementDefinition[]): void {
    for (const definition of definitions) this.#builtIn.set(definition, factory);
  }

  /** Starts to load the views that a timeline needs. `onLoaded` is called for each. */
  load(timeline: Timeline, onLoaded: () => void): void {
    for (const loader of viewLoadersOf(timeline)) {
      if (this.#factories.has(loader)) continue;
      this.#factories.set(loader, undefined);
      this.#loading++;
      const release = this.#engine.hold();
      void (async () => {
        try {
          this.#factories.set(loader, (await loader()).default);
        } catch (error) {
          this.#report(error, (definition) => presentationOf(definition).view === loader);
        }
        this.#loading--;
        onLoaded();
        release();
      })();
    }
  }

  /** Creates the views that have loaded. It waits for a frame, so that an unseen stage takes nothing of the GPU. */
  mount(): void {
    for (const factory of [...this.#builtIn.values(), ...this.#factories.values()]) {
      if (!factory || this.#mounted.has(factory)) continue;
      const mounted: Mounted = { root: new Group(), view: undefined, elements: [] };
      this.#mounted.set(factory, mounted);
      this.#assigned = undefined;
      this.#stage.scene.add(mounted.root);
      this.#stage.prime();
      try {
        mounted.view = factory(this.#stage, mounted.root);
      } catch (error) {
        this.#remove(factory, error);
      }
    }
  }

  /** Deals a segment's elements out to their views. */
  assign(elements: readonly LiveElement[]): void {
    if (elements === this.#assigned) return;
    this.#assigned = elements;
    for (const mounted of this.#mounted.values()) mounted.elements = [];
    for (const element of elements) {
      for (const factory of [this.#builtIn.get(element.definition), this.#factoryOf(element.definition)]) {
        if (factory) this.#mounted.get(factory)?.elements.push(element);
      }
    }
  }

  each(
    visit: (
      view: View,
      elements: readonly LiveElement[],
      owns: (definition: ElementDefinition) => boolean,
    ) => void,
  ): void {
    for (const [factory, { view, elements }] of this.#mounted) {
      try {
        if (view) visit(view, elements, (definition) => this.#factoryOf(definition) === factory);
      } catch (error) {
        this.#remove(factory, error);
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

  #remove(factory: ViewFactory, error: unknown): void {
    const mounted = this.#mounted.get(factory)!;
    const { view } = mounted;
    const owns = (definition: ElementDefinition) => this.#factoryOf(definition) === factory;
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
