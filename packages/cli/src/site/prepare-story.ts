import type { InlineConfig } from 'vite';
import type { Preparation } from '../jobs/prepare.ts';
import type { Player } from '../jobs/prerender-page.ts';
import { SourceError } from '../report.ts';
import type { Project } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';

/** Compiles a story ahead of time. One that runs only in a browser still builds, with a warning. */
export async function prepareStory(
  project: Project,
  config?: InlineConfig,
  prerender: Player | false = false,
  trimsFiles = false,
): Promise<Preparation> {
  const prepared = await runJob(project, 'prepare', { prerender, trimsFiles }, config).catch(
    (error: unknown): Preparation => {
      if (!(error instanceof SourceError) || error.diagnostics[0]?.code !== 'needs-browser') throw error;
      return { diagnostics: error.diagnostics, expansions: {}, lazyImports: [] };
    },
  );
  if (!prepared.diagnostics.some(({ code }) => code === 'needs-browser')) return prepared;
  // Its scenes may be in the very component that could not be rendered here.
  const diagnostics = prepared.diagnostics
    .filter(({ code }) => code !== 'no-scenes')
    .map((one) => (one.code === 'needs-browser' ? { ...one, severity: 'warning' as const } : one));
  return { ...prepared, diagnostics };
}

/** The compiler's cache as the text of the script element that the player reads it from. */
export function storedExpansions(entries: Preparation['expansions']): string | undefined {
  if (Object.keys(entries).length === 0) return undefined;
  // A label may hold "</script>" or "<!--".
  return JSON.stringify({ version: 1, entries }).replaceAll('<', '\\u003c');
}
