import { corePlugin, type Diagnostic, type Timeline } from '@scenewright/core';
import { backgroundAt, EXPANSIONS_READER, lazyImportsOf } from '@scenewright/core/tooling';
import { compileBothWays, diagnosticsOf, timelinesOf, type BothWays } from './compile-story.ts';
import { listAssets, type SceneAssets } from './list-assets.ts';
import { isLocal, load } from './local-files.ts';
import { prerenderPage, type Player, type Prerendered } from './prerender-page.ts';
import type { Job } from './serve-job.ts';

/** What a build learns by compiling a story ahead of time. */
export interface Preparation {
  readonly diagnostics: readonly Diagnostic[];
  /** The compiler's cache: layouts and other slow work. */
  readonly expansions: Readonly<Record<string, unknown>>;
  /** The specifiers that the story's elements, plugins and loaders say that they will import. */
  readonly lazyImports: readonly string[];
  /** The files that each scene loads. */
  readonly sceneAssets?: readonly SceneAssets[];
  /** The story's files on other hosts. */
  readonly remoteFiles?: readonly string[];
  /** The site's own files that are needed before the first scene can be shown, whatever the orientation. */
  readonly firstFiles?: readonly string[];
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

function openingFilesOf({ wide, tall }: BothWays): string[] {
  const urlsOf = ({ segments }: Timeline) => segments[0]?.assets.map(({ url }) => url) ?? [];
  const onPhone = new Set(urlsOf(tall));
  return urlsOf(wide).filter((url) => onPhone.has(url));
}

/** What a build asks of its preparation. */
interface Asked {
  readonly prerender: Player | false;
  /** Whether elements may store what they use of a file, such as some rows of a table, for the page to use in its place. */
  readonly trimsFiles?: boolean;
}

const prepare: Job<Asked, Preparation> = async (exports, request) => {
  const cache = new Map<string, unknown>();
  const outermost = corePlugin();
  const compiledFrom = new Set<string>();
  const compile = (shipsCache: boolean | undefined) =>
    compileBothWays(exports, request, {
      cache,
      shipsCache,
      plugins: [outermost],
      async load(url, mostBytes) {
        const bytes = await load(url, mostBytes);
        compiledFrom.add(url);
        return bytes;
      },
    });
  const { prerender, trimsFiles } = request.input;
  const stories = await compile(trimsFiles);
  // `null` is an element's way to store nothing.
  const expansions = [...cache].filter(([, result]) => result !== null);
  if (trimsFiles && expansions.length > 0 && compiledFrom.size > 0) {
    // Compiling as the page is going to shows which files it still needs.
    compiledFrom.clear();
    await compile(false);
  }
  const timelines = timelinesOf(stories);
  const first = timelines[0]!;
  const diagnostics = await diagnosticsOf(timelines, request);
  const urls = timelines.flatMap(({ segments }) =>
    segments.flatMap(({ assets }) => assets.map(({ url }) => url)),
  );
  const isPage = !first.plugins.includes(outermost);
  const prerendered = prerender
    ? await prerenderPage(exports, stories, { player: prerender, isPage }, diagnostics)
    : undefined;
  return {
    diagnostics,
    prerendered,
    sceneAssets: listAssets(timelines),
    remoteFiles: [...new Set(urls)].filter((url) => !isLocal(url) && !url.startsWith('data:')),
    firstFiles: [...compiledFrom, ...openingFilesOf(stories[0]!)].filter(isLocal),
    isPage,
    expansions: Object.fromEntries(expansions),
    lazyImports: [
      ...new Set(timelines.flatMap(lazyImportsOf)),
      ...(expansions.length > 0 ? [EXPANSIONS_READER] : []),
    ],
    title: first.segments[0]?.title,
    background:
      first.scenes.length > 0 && first.plugins.includes(outermost) ? backgroundOf(first) : undefined,
  };
};

export default prepare;
