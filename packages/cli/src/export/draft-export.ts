import type { Diagnostic } from '@scenewright/compiler';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportDocument } from '../document/export-document.ts';
import { fileNamesFor } from '../file-names.ts';
import { parseSize, sizeOption } from '../option-values.ts';
import { exitCodeOf } from '../report.ts';
import { buildSite } from '../site/build-site.ts';
import type { PageKind } from '../site/bundle-site.ts';
import type { Project } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';
import { findEncoder } from './encoder.ts';
import type { ExportOptions } from './export-options.ts';
import { findBrowser } from './launch-browser.ts';
import { withStoryTab, type StoryTab } from './story-tab.ts';
import { printPdf } from './pdf.ts';
import { capturePptx } from './pptx/capture-slides.ts';
import { writeSingleFile } from './single-file.ts';
import { writePngs } from './stills.ts';
import { recordVideo } from './video.ts';

interface Drafts {
  /** The finished files, by the paths that they should have. */
  readonly files: ReadonlyMap<string, string>;
  readonly summary?: string;
}

type Outcome = Drafts & { readonly diagnostics: readonly Diagnostic[] };

const EXPORT_PAGE: PageKind = { starter: 'export/page/start', rebases: true, prerenders: false };

/** Writes nothing if the story has errors: a picture with a part missing must not replace a good one. */
const unlessErrors = (drafts: Drafts, diagnostics: readonly Diagnostic[]): Outcome =>
  exitCodeOf(diagnostics) ? { files: new Map(), diagnostics } : { ...drafts, diagnostics };

async function draftSvgs(
  project: Project,
  { size, out, outlines }: ExportOptions,
  folder: string,
): Promise<Outcome> {
  const viewport = size ?? parseSize(sizeOption.default);
  const { scenes, diagnostics } = await runJob(project, 'svg', { viewport, outlines });
  const names = fileNamesFor(scenes.map(({ id }) => id)).map((name) => `${name}.svg`);
  scenes.forEach(({ svg }, index) => writeFileSync(join(folder, names[index]!), svg));
  return { files: new Map(names.map((name) => [join(out, name), join(folder, name)])), diagnostics };
}

async function draftInBrowser(
  project: Project,
  options: ExportOptions,
  draw: (tab: StoryTab) => Promise<Drafts>,
): Promise<Outcome> {
  const browser = findBrowser();
  const { files, diagnostics } = await buildSite(project, options, EXPORT_PAGE);
  const nothing = { files: new Map() };
  if (exitCodeOf(diagnostics)) return { ...nothing, diagnostics };
  const virtualTime = options.format === 'mp4' || options.format === 'webm';
  const noStage = diagnostics.find(({ code }) => code === 'no-stage');
  return withStoryTab(files, { ...options, browser, virtualTime, noStage }, async (tab) => {
    const drafts = exitCodeOf(await tab.diagnostics()) ? nothing : await draw(tab);
    // The build's come last and so win, as they know their lines. What runs only in a browser is fine here.
    const all = [...(await tab.diagnostics()), ...diagnostics.filter(({ code }) => code !== 'needs-browser')];
    return unlessErrors(drafts, [...new Map(all.map((one) => [one.message, one])).values()]);
  });
}

/** Makes an export's files in the project's temporary folder, from which only finished ones are moved. */
export async function draftExport(project: Project, options: ExportOptions): Promise<Outcome> {
  const { format, out } = options;
  const folder = join(project.root, 'drafts');
  const file = join(folder, `story.${format}`);
  const files = new Map([[out, file]]);
  mkdirSync(folder);
  switch (format) {
    case 'svg':
      return draftSvgs(project, options, folder);
    case 'html':
      return unlessErrors({ files }, await writeSingleFile(project, options, file));
    case 'json':
      return unlessErrors({ files }, await exportDocument(project, file));
    case 'png':
      return draftInBrowser(project, options, async (tab) => {
        const pngs = await writePngs(tab, folder, options);
        return { files: new Map([...pngs].map(([name, draft]) => [join(out, name), draft])) };
      });
    case 'pdf':
      return draftInBrowser(project, options, async (tab) => {
        writeFileSync(file, await printPdf(tab, options));
        return { files };
      });
    case 'pptx':
      return draftInBrowser(project, options, async (tab) => {
        writeFileSync(file, await capturePptx(tab, options.steps));
        return { files };
      });
    case 'mp4':
    case 'webm': {
      const video = { ...options, format, file, program: findEncoder(format) };
      return draftInBrowser(project, options, async (tab) => ({
        files,
        summary: await recordVideo(tab, video),
      }));
    }
  }
}
