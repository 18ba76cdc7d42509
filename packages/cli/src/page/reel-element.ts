import type { SceneEngineHandle, Timeline } from '@scenewright/core';
import { takeOver } from './take-over.ts';

/** The element's attributes. */
export interface ReelSettings {
  readonly controls: boolean;
  readonly autoplay: boolean;
  readonly loop: boolean;
  readonly duration: number | undefined;
}

/** What the element needs of an engine. It is part of version 1 of `EmbeddedStory`. */
export interface EmbeddedEngine {
  readonly handle: SceneEngineHandle;
  readonly timeline: Timeline | undefined;
  /** Returns the function that stops listening. */
  readonly onSceneChange: (listener: () => void) => () => void;
}

interface Mounted {
  render(settings: ReelSettings): void;
  unmount(): void;
}

/** The default export of an `embed.js`. The element that plays it may come from another release's. */
export interface EmbeddedStory {
  readonly version: 1;
  mount(container: HTMLElement, onEngine: (engine: EmbeddedEngine) => () => void): Promise<Mounted>;
}

const NAME = 'scenewright-reel';
const COMMANDS = ['seek', 'goTo', 'next', 'prev', 'play', 'pause'] as const;

async function importStory(src: string): Promise<EmbeddedStory> {
  const loaded = (await import(/* @vite-ignore */ new URL(src, document.baseURI).href)) as {
    default?: EmbeddedStory;
  };
  if (loaded.default?.version === 1) return loaded.default;
  throw new Error(`<${NAME}>: src="${src}" is not an embed.js that this release of scenewright can play.`);
}

/** Defines `<scenewright-reel>`, unless another story has. An element with no `src` plays `own`. */
export function defineReelElement(own: EmbeddedStory): void {
  if (customElements.get(NAME)) return;

  class ReelElement extends HTMLElement {
    static readonly observedAttributes = ['src', 'controls', 'autoplay', 'loop', 'duration', 'progress'];
    #mounted: Mounted | undefined;
    /** The latest loading, while it is wanted. */
    #attempt: object | undefined;
    #handle: SceneEngineHandle | undefined;
    #resolveReady!: (ready: Promise<void>) => void;
    #ready = this.#promise();

    static {
      // Calls made before the story has compiled take effect when it has.
      for (const name of COMMANDS) {
        const value = function (this: ReelElement, ...args: unknown[]) {
          if (this.#handle) Reflect.apply(this.#handle[name], undefined, args);
          else
            this.#ready.then(
              () => void Reflect.apply(value, this, args),
              () => undefined,
            );
        };
        Object.defineProperty(this.prototype, name, { value, configurable: true, writable: true });
      }
    }

    declare readonly seek: SceneEngineHandle['seek'];

    /** Resolves when the story has loaded and, if it is on screen, is drawn. */
    get ready(): Promise<void> {
      return this.#ready;
    }

    get sceneId(): string | undefined {
      return this.#handle?.sceneId;
    }

    get progress(): number {
      return this.#handle?.progress ?? 0;
    }

    set progress(progress: number | string) {
      this.seek(Number(progress));
    }

    connectedCallback(): void {
      if (!this.#attempt) this.#load();
    }

    disconnectedCallback(): void {
      // A framework that moves an element removes it first.
      queueMicrotask(() => this.isConnected || this.#unload());
    }

    attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (!this.#attempt || before === value) return;
      if (name === 'src') this.#load();
      else if (name !== 'progress') this.#render();
      else if (value !== null) this.progress = value;
    }

    #promise(): Promise<void> {
      return new Promise((resolve) => (this.#resolveReady = resolve));
    }

    #render(): void {
      const duration = this.getAttribute('duration');
      this.#mounted?.render({
        controls: this.hasAttribute('controls'),
        autoplay: this.hasAttribute('autoplay'),
        loop: this.hasAttribute('loop'),
        duration: duration === null ? undefined : Number(duration),
      });
    }

    /** Takes the first engine that turns out to have scenes. */
    readonly #follow = (engine: EmbeddedEngine): (() => void) =>
      engine.onSceneChange(() => {
        const { handle, timeline } = engine;
        if (!this.#handle && timeline) {
          this.#handle = handle;
          this.#resolveReady(handle.ready);
          if (this.hasAttribute('progress'))
            queueMicrotask(() => (this.progress = this.getAttribute('progress')!));
        }
        if (this.#handle !== handle) return;
        const detail = {
          sceneId: handle.sceneId,
          sceneIndex: timeline!.scenes.findIndex(({ id }) => id === handle.sceneId),
        };
        this.dispatchEvent(new CustomEvent('scenechange', { detail, bubbles: true }));
      });

    #load(): void {
      this.#unload();
      const attempt = (this.#attempt = {});
      const src = this.getAttribute('src');
      const mount = async () => {
        const story = src ? await importStory(src) : own;
        const box = document.createElement('div');
        const mounted = await story.mount(box, this.#follow);
        if (attempt !== this.#attempt) return mounted.unmount();
        // Whatever the element held stood in for the story until now.
        box.style.height = '100%';
        const firstScene = this.querySelector(':scope>[data-sw-first]');
        for (const child of [...this.childNodes]) if (child !== firstScene) child.remove();
        this.prepend(box);
        if (firstScene) takeOver(box, firstScene);
        this.#mounted = mounted;
        this.#render();
      };
      mount().catch((error: Error) => {
        if (attempt !== this.#attempt) return;
        this.#resolveReady(Promise.reject(error));
        this.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
      });
    }

    #unload(): void {
      this.#mounted?.unmount();
      // Whoever waits for a loading that is given up waits for the next.
      const passOn = this.#resolveReady;
      if (this.#attempt) passOn((this.#ready = this.#promise()));
      this.#mounted = this.#handle = this.#attempt = undefined;
    }
  }

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer scenewright-text{:where(${NAME}:not([hidden])){display:block}}`);
  document.adoptedStyleSheets.push(sheet);
  customElements.define(NAME, ReelElement);
}
