import { Background, corePlugin, type Diagnostic, type Timeline } from '@scenewright/core';
import { compileBothWays, diagnosticsOf } from './compile-story.ts';
import { lazyImportsOf } from './lazy-imports.ts';
import type { Job } from './serve-job.ts';

/** What a build learns by compiling a story ahead of time. */
export interface Preparation {
  readonly diagnostics: readonly Diagnostic[];
  /** The compiler's cache: layouts and other slow work. */
  readonly expansions: Readonly<Record<string, unknown>>;
  readonly lazyImports: readonly string[];
  /** The first scene's. */
  readonly title?: string | undefined;
  /** The colour that a file of scenes alone opens on. A whole page has its own styles. */
  readonly background?: string | undefined;
}

function backgroundOf(timeline: Timeline): string | undefined {
  const { color, opacity } = { ...Background.definition.defaults, ...timeline.sample(0).get('background') };
  return opacity === 1 && typeof color === 'string' ? color : undefined;
}

const prepare: Job<undefined, Preparation> = async (exports, request) => {
  const cache = new Map<string, unknown>();
  const outermost = corePlugin();
  const timelines = await compileBothWays(exports, request, { cache, plugins: [outermost] });
  const first = timelines[0]!;
  return {
    diagnostics: await diagnosticsOf(timelines, request),
    expansions: Object.fromEntries(cache),
    lazyImports: [...new Set(timelines.flatMap(lazyImportsOf))],
    title: first.segments[0]?.title,
    background:
      first.scenes.length > 0 && first.plugins.includes(outermost) ? backgroundOf(first) : undefined,
  };
};

export default prepare;
