import { SceneReel, ScrollStory, TimeInput } from '@scenewright/core';
import { DirectorContext } from '@scenewright/core/tooling';
import { createElement, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { siteBase } from './public-urls.ts';
import { defineReelElement, type EmbeddedStory, type ReelSettings } from './reel-element.ts';
import { contentOf } from './story-content.ts';

/** What a site's page would say in its head. Paths are from the site's root. */
export interface EmbedManifest {
  readonly stylesheets: readonly string[];
  readonly preloads: readonly string[];
  readonly expansions: string | undefined;
  readonly isPage: boolean;
}

/** Resolves when the styles are in, so that nothing is shown or measured without them. */
function addToHead({ stylesheets, preloads, expansions }: EmbedManifest): Promise<unknown> {
  const link = (rel: string, path: string) =>
    document.head.appendChild(Object.assign(document.createElement('link'), { rel, href: siteBase + path }));
  for (const path of preloads) link('modulepreload', path);
  if (expansions) {
    const script = Object.assign(document.createElement('script'), {
      type: 'application/json',
      text: expansions,
    });
    script.toggleAttribute('data-scenewright-expansions');
    document.head.append(script);
  }
  const sheets = stylesheets.map((path) => link('stylesheet', path));
  return Promise.all(
    sheets.map((sheet) => new Promise((resolve) => (sheet.onload = sheet.onerror = resolve))),
  );
}

function playerOf(content: ReactNode, isPage: boolean, settings: ReelSettings): ReactNode {
  const { controls, autoplay, loop, duration } = settings;
  const engine = { inferPlugins: true, assetBase: siteBase };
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
      async mount(container, director) {
        await styled;
        // Each embedded story has its own React, and all of them would number their ids alike.
        const root = createRoot(container, { identifierPrefix: Math.random().toString(36).slice(2) });
        return {
          render: (settings) =>
            root.render(
              createElement(
                DirectorContext,
                { value: director },
                playerOf(content, manifest.isPage, settings),
              ),
            ),
          unmount: () => root.unmount(),
        };
      },
    };
    defineReelElement(story);
    return story;
  };
