import type { Diagnostic } from '@scenewright/compiler';
import { SourceError } from '../report.ts';
import { buildSite, SITE, type PageOptions, type Site } from '../site/build-site.ts';
import { escapeHtml } from '../site/page-html.ts';
import type { Project } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';
import { removeNotes } from './remove-notes.ts';

const IN_ROOM = { ...SITE, starter: 'page/start-room' };

const metaHtml = (name: string, content: string): string =>
  `<meta name="scenewright:${name}" content="${escapeHtml(content)}">`;

const UNCHECKED: Diagnostic = {
  code: 'notes-unchecked',
  severity: 'warning',
  message:
    'Part of the story runs only in a browser, so notes that are kept apart from their slides may reach the audience.',
  fix: 'Write each note in its slide’s notes prop.',
};

/** What the notes say, or `undefined` if only a browser could tell. */
function readNotes(project: Project): Promise<string[] | undefined> {
  return runJob(project, 'notes', undefined).catch((error: unknown) => {
    if (error instanceof SourceError && error.diagnostics[0]?.code === 'needs-browser') return undefined;
    throw error;
  });
}

/** A site that follows the room at `server`, and has no notes in any file. If it would have some, it is not built. */
export async function buildAudienceSite(
  project: Project,
  options: PageOptions & { readonly server?: string | undefined },
): Promise<Site> {
  const remover = removeNotes((await readNotes(project)) ?? [], project.libraries);
  const head = metaHtml('server', options.server ?? './');
  const site = await buildSite(
    project,
    { ...options, head },
    { ...IN_ROOM, config: { plugins: [remover.plugin] } },
  );
  const page = site.files.get('index.html')!;
  const leaks = remover.leaks('contents' in page ? String(page.contents) : '');
  if (leaks.length > 0) throw new SourceError(...leaks);
  const isUnchecked = site.diagnostics.some(({ code }) => code === 'needs-browser');
  return isUnchecked ? { ...site, diagnostics: [...site.diagnostics, UNCHECKED] } : site;
}

/** A site with the notes and the secret in it, to be served one folder below the room. */
export function buildPresenterSite(project: Project, options: PageOptions, secret: string): Promise<Site> {
  return buildSite(
    project,
    { ...options, head: metaHtml('server', '../') + metaHtml('secret', secret) },
    IN_ROOM,
  );
}
