import { SceneReel, ScrollStory, TimeInput, type SceneEngineHandle } from '@scenewright/core';
import type { CopyTable, Engine } from '@scenewright/core/tooling';
import { createElement, createRef, type ReactNode, type RefObject } from 'react';
import { createRoot } from 'react-dom/client';
import type { Poster } from './poster-list.ts';
import { siteBase } from './public-urls.ts';
import {
  defineReelElement,
  type EmbeddedEngine,
  type EmbeddedStory,
  type ReelSettings,
} from './reel-element.ts';
import { showPosters } from './show-posters.ts';
import { contentOf } from './story-content.ts';

/** What a site's page would say in its head. Paths are from the site's root. */
export interface EmbedManifest {
  readonly stylesheets: readonly string[];
  readonly preloads: readonly string[];
  readonly expansions: string | undefined;
  readonly copies: CopyTable['files'];
  readonly isPage: boolean;
  readonly posters: readonly Poster[];
}

/** Resolves when the styles are in, so that nothing is shown or measured without them. */
function addToHead({ stylesheets, preloads, expansions, copies }: EmbedManifest): Promise<unknown> {
  const link = (rel: string, path: string) =>
    document.head.appendChild(Object.assign(document.createElement('link'), { rel, href: siteBase + path }));
  for (const path of preloads) link('modulepreload', path);
  function addData(name: string, text: string): void {
    const script = Object.assign(document.createElement('script'), { type: 'application/json', text });
    script.toggleAttribute(`data-scenewright-${name}`);
    document.head.append(script);
  }
  if (expansions) addData('expansions', expansions);
  const table: CopyTable = { version: 1, base: siteBase, files: copies };
  if (copies.length > 0) addData('assets', JSON.stringify(table));
  const sheets = stylesheets.map((path) => link('stylesheet', path));
  return Promise.all(
    sheets.map((sheet) => new Promise((resolve) => (sheet.onload = sheet.onerror = resolve))),
  );
}

type HandleRef = RefObject<SceneEngineHandle | null>;

const isWithin = (engine: Engine | undefined, root: HandleRef): boolean =>
  engine !== undefined && (engine.handle === root.current || isWithin(engine.outer, root));

/** Tells of the engine that gets `root` as its ref, and of those inside it. Returns the function that stops. */
function followEngines(
  root: HandleRef,
  posters: readonly Poster[],
  onEngine: (engine: EmbeddedEngine) => () => void,
): () => void {
  function onMount({ detail: engine }: CustomEvent<Engine>): void {
    // An engine mounts before the one round it has set its ref, and is first compiled later still.
    queueMicrotask(() => {
      if (!isWithin(engine, root)) return;
      showPosters(engine, posters, siteBase);
      const detach = onEngine({
        handle: engine.handle,
        get timeline() {
          return engine.timeline.value;
        },
        onSceneChange: engine.scene.subscribe,
      });
      engine.attach({ detach });
    });
  }
  addEventListener('scenewright:mount', onMount);
  return () => removeEventListener('scenewright:mount', onMount);
}

function playerOf(content: ReactNode, isPage: boolean, settings: ReelSettings, ref: HandleRef): ReactNode {
  const { controls, autoplay, loop, duration } = settings;
  const engine = { inferPlugins: true, assetBase: siteBase, ref };
  if (isPage) return createElement(ScrollStory, engine, content);
  const timing =
    (autoplay || loop || duration !== undefined) &&
    createElement(TimeInput, { autoPlay: autoplay, loop, duration });
  // It takes the element's height if that has one, and is otherwise 16:9.
  return createElement(SceneReel, { ...engine, controls, style: { height: '100%' } }, content, timing);
}

/** Gives the function that `embed.js` calls, which defines the element and returns this story for it. */
export const start =
  (exported: unknown) =>
  (manifest: EmbedManifest): EmbeddedStory => {
    const styled = addToHead(manifest);
    const content = contentOf(exported);
    const story: EmbeddedStory = {
      version: 1,
      async mount(container, onEngine) {
        await styled;
        // Each embedded story has its own React, and all of them would number their ids alike.
        const root = createRoot(container, { identifierPrefix: Math.random().toString(36).slice(2) });
        const ref = createRef<SceneEngineHandle>();
        const stopFollowing = followEngines(ref, manifest.posters, onEngine);
        return {
          render: (settings) => root.render(playerOf(content, manifest.isPage, settings, ref)),
          unmount() {
            stopFollowing();
            root.unmount();
          },
        };
      },
    };
    defineReelElement(story);
    return story;
  };
