import { formatDiagnostic } from '@scenewright/compiler';
import { resolve } from 'node:path';
import {
  createFilter,
  type FilterPattern,
  type HtmlTagDescriptor,
  type Plugin,
  type ResolvedConfig,
  type Rolldown,
} from 'vite';
import type { Preparation } from './jobs/prepare.ts';
import type { Player } from './jobs/prerender-page.ts';
import { MARKDOWN, markdownPlugin } from './markdown/markdown-plugin.ts';
import { typesetPlugin } from './markdown/typeset-plugin.ts';
import { readBundle } from './optimize/optimize-bundle.ts';
import { copyTableTags, optimizeInVite } from './optimize/optimize-in-vite.ts';
import { withCopies, withSiteUrls } from './optimize/story-urls.ts';
import { SourceError, withShortPath } from './report.ts';
import { chunksOf, reachable, trackLazyImports } from './site/chunk-graph.ts';
import { FIRST_SCENE_ATTRIBUTE } from './site/first-picture/app-page.ts';
import { baseOf, firstPicture } from './site/first-picture/vite-first-picture.ts';
import { prepareStory, storedExpansions } from './site/prepare-story.ts';
import { findPackage, libraryNames } from './story/libraries.ts';
import { withProject } from './story/project.ts';

/** Options of the Vite plugin. */
export interface ScenewrightOptions {
  /** The story files to compile during a build, as paths or globs from the root. Default: `story.tsx` and `*.story.tsx`, anywhere, and all Markdown stories. */
  readonly stories?: FilterPattern;
  /** The `.md` and `.mdx` files that are stories. Default: all or, beside another plugin for Markdown, `story.md` and `*.story.md`. */
  readonly markdown?: FilterPattern;
  /** Whether a build draws posters of the 3D and a link preview, which takes a browser. Default `true`. */
  readonly posters?: boolean;
  /** The address that the site is going to have, which its link preview needs. */
  readonly url?: string;
  /** Whether a build adds compressed copies of the stories' models, environments, images and videos. Default `true`. */
  readonly optimize?: boolean | undefined;
}

const DEFAULT_STORIES = /[/.]story\.[jt]sx$/;

const NAMED_MARKDOWN = /[/.]story\.mdx?$/;

const readsMarkdown = ({ name }: Plugin): boolean =>
  !name.startsWith('scenewright:') && /markdown|markdoc|\bmdx?\b/i.test(name);

const setUp: Plugin = {
  name: 'scenewright:set-up',
  config(config, { command }) {
    const jsx = config.oxc ? config.oxc.jsx : undefined;
    const usesReactJsx =
      jsx === undefined ||
      (jsx !== 'preserve' && jsx.runtime !== 'classic' && (jsx.importSource ?? 'react') === 'react');
    const dedupe = libraryNames().filter((name) => findPackage(name, resolve(config.root ?? '.')));
    // Our runtime only adds source positions to React's, so an app that has chosen another keeps it.
    const positions = command === 'serve' &&
      usesReactJsx && { oxc: { jsx: { importSource: '@scenewright/core' } } };
    // Only a worker imports it, so Vite would find it late and reload the page. It needs no bundling.
    const optimizeDeps = { exclude: ['elkjs/lib/elk-worker.min.js'] };
    return { resolve: { dedupe }, optimizeDeps, ...positions };
  },
};

async function prepare(story: string, config: ResolvedConfig, player: Player | false): Promise<Preparation> {
  // Vite adds its own aliases, for its client, to every configuration.
  const alias = config.resolve.alias.filter(({ find }) => !String(find).includes('@vite'));
  const inherited = { resolve: { alias }, define: config.define, mode: config.mode, envDir: config.envDir };
  try {
    return await withProject(
      story,
      (project) => prepareStory(project, inherited, player),
      config.publicDir || undefined,
      false,
    );
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const meanwhile = 'Until then the story is compiled in the browser alone.';
    return {
      diagnostics: error.diagnostics.map((one) => ({
        ...one,
        severity: 'warning',
        fix: `${one.fix} ${meanwhile}`,
      })),
      expansions: {},
      lazyImports: [],
    };
  }
}

/**
 * The Vite plugin. In development it gives diagnostics their file and line. In a build it compiles each story,
 * prints its diagnostics, stores its layouts in the page, preloads what it will need and draws its posters.
 */
export function scenewright({
  stories,
  markdown,
  optimize = true,
  posters = true,
  url,
}: ScenewrightOptions = {}): Plugin[] {
  const pages = new Map<string, Preparation[]>();
  const lazy = trackLazyImports();
  const prepared = new Map<string, Promise<Preparation>>();
  const optimizer = optimizeInVite(optimize);
  let config: ResolvedConfig;
  let isMarkdownStory: (file: string) => boolean;

  const readMarkdown: Plugin = {
    ...markdownPlugin({ isStory: (file) => isMarkdownStory(file) }),
    configResolved({ plugins, root }) {
      const pattern = markdown ?? (plugins.some(readsMarkdown) ? NAMED_MARKDOWN : MARKDOWN);
      isMarkdownStory = createFilter(pattern, undefined, { resolve: root });
    },
  };

  async function prepareAll(
    chunks: Iterable<Rolldown.OutputChunk>,
    showsFirstScene = false,
  ): Promise<Preparation[]> {
    const isListed = createFilter(stories ?? [DEFAULT_STORIES, MARKDOWN], /\/node_modules\//, {
      resolve: config.root,
    });
    const isStory = (id: string) => isListed(id) && (!MARKDOWN.test(id) || isMarkdownStory(id));
    const all: Preparation[] = [];
    for (const story of [...chunks].flatMap(({ moduleIds }) => moduleIds).filter(isStory)) {
      const isNew = !prepared.has(story);
      // Another page may have had no use for its first scene. Its text is rendered anyway, to find the images in it.
      if (isNew || (showsFirstScene && !(await prepared.get(story))!.prerendered?.firstScene))
        prepared.set(story, prepare(story, config, showsFirstScene ? 'page' : optimize && 'document'));
      all.push(await prepared.get(story)!);
      for (const one of isNew ? all.at(-1)!.diagnostics : [])
        config.logger.warn(formatDiagnostic(withShortPath(one)));
    }
    return all;
  }

  const aheadOfTime: Plugin = {
    name: 'scenewright:ahead-of-time',
    apply: 'build',
    configResolved: (resolved) => void (config = resolved),
    buildStart() {
      prepared.clear();
      pages.clear();
    },
    async transformIndexHtml(html, { path, bundle = {}, chunk }) {
      if (!chunk) return [];
      const chunks = chunksOf(Object.values(bundle));
      const eager = await prepareAll(reachable([chunk], chunks), html.includes(FIRST_SCENE_ATTRIBUTE));
      const all = await prepareAll(reachable([chunk], chunks, true));
      for (const one of lazy.unmatched(all.flatMap(({ lazyImports }) => lazyImports)))
        config.logger.warn(formatDiagnostic(one));
      const base = baseOf(config, path);
      const site = readBundle(config.publicDir || undefined, Object.values(bundle));
      const optimized = await optimizer.run(
        all.map((story) => withSiteUrls(story, site)),
        site,
      );
      pages.set(
        path,
        eager.map((story) => withCopies(withSiteUrls(story, site), optimized)),
      );
      const tags = lazy
        .filesFor(
          [
            ...eager.flatMap(({ lazyImports }) => lazyImports),
            ...(eager.length > 0 ? optimized.imports : []),
          ],
          chunk,
          chunks,
        )
        .map((file): HtmlTagDescriptor => ({
          tag: 'link',
          attrs: { rel: 'modulepreload', crossorigin: true, href: base + encodeURI(file) },
          injectTo: 'head',
        }));
      tags.push(...copyTableTags(optimized, base));
      const children = storedExpansions(
        Object.fromEntries(all.flatMap(({ expansions }) => Object.entries(expansions))),
      );
      const attrs = { type: 'application/json', 'data-scenewright-expansions': true };
      return children ? [...tags, { tag: 'script', attrs, children, injectTo: 'body' }] : tags;
    },
  };

  return [
    setUp,
    readMarkdown,
    typesetPlugin(),
    lazy.plugin,
    aheadOfTime,
    optimizer.plugin,
    firstPicture({ posters, url, pages }),
  ];
}
