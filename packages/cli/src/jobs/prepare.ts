import { corePlugin, type Diagnostic, type Timeline } from '@scenewright/core';
import { backgroundAt, lazyImportsOf } from '@scenewright/core/tooling';
import { compileBothWays, compileExports, diagnosticsOf, LAPTOP } from './compile-story.ts';
import { isLocal } from './local-files.ts';
import { prerenderPage, type Prerendered } from './prerender-page.ts';
import type { Job } from './serve-job.ts';

/** What a build learns by compiling a story ahead of time. */
export interface Preparation {
  readonly diagnostics: readonly Diagnostic[];
  /** The compiler's cache: layouts and other slow work. */
  readonly expansions: Readonly<Record<string, unknown>>;
  /** The specifiers that the story's elements, plugins and loaders say that they will import. */
  readonly lazyImports: readonly string[];
  /** The story's files on other hosts. */
  readonly remoteFiles?: readonly string[];
  /** Whether the file holds a whole page, with its own players, rather than scenes alone. */
  readonly isPage?: boolean;
  readonly prerendered?: Prerendered | undefined;
  /** The first scene's. */
  readonly title?: string | undefined;
  /** The colour that a file of scenes alone opens on. A whole page has its own styles. */
  readonly background?: string | undefined;
}

function backgroundOf(timeline: Timeline): string | undefined {
  const { color, opacity } = backgroundAt(timeline, 0);
  return opacity === 1 ? color : undefined;
}

const prepare: Job<{ readonly prerender: boolean }, Preparation> = async (exports, request) => {
  const cache = new Map<string, unknown>();
  const outermost = corePlugin();
  const timelines = await compileBothWays(exports, request, { cache, plugins: [outermost] });
  const first = timelines[0]!;
  const diagnostics = await diagnosticsOf(timelines, request);
  const urls = timelines.flatMap(({ segments }) =>
    segments.flatMap(({ assets }) => assets.map(({ url }) => url)),
  );
  const prerendered = request.input.prerender
    ? await prerenderPage(
        exports,
        await compileExports(exports, request, { cache, viewport: LAPTOP }),
        diagnostics,
      )
    : undefined;
  return {
    diagnostics,
    prerendered,
    remoteFiles: [...new Set(urls)].filter((url) => !isLocal(url) && !url.startsWith('data:')),
    isPage: !first.plugins.includes(outermost),
    expansions: Object.fromEntries(cache),
    lazyImports: [...new Set(timelines.flatMap(lazyImportsOf))],
    title: first.segments[0]?.title,
    background:
      first.scenes.length > 0 && first.plugins.includes(outermost) ? backgroundOf(first) : undefined,
  };
};

export default prepare;
