import type { Diagnostic } from '@scenewright/compiler';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isCSSRequest, normalizePath, type Plugin } from 'vite';
import { MATH_STYLES } from '../markdown/math-styles.ts';
import { readText } from '../read-text.ts';
import { ownModule, type Project } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';
import { otherPluginsOf } from './import-plugins.ts';

/** Warns of each style sheet that the story imports. */
const noteStyleSheets = (warnings: Diagnostic[]): Plugin => ({
  name: 'scenewright:style-sheets',
  enforce: 'pre',
  resolveId(id, file) {
    if (!file || !isCSSRequest(id) || id === MATH_STYLES || /\0|\/node_modules\//.test(file)) return;
    const line = readText(file)
      .split('\n')
      .findIndex((text) => text.includes(id));
    warnings.push({
      code: 'not-writable',
      severity: 'warning',
      message: `The style sheet "${basename(id)}" is not part of the document, which keeps only class names.`,
      fix: 'Load it in the page that plays the document, or use style props.',
      source: { file, line: Math.max(line, 0) + 1, column: 1 },
    });
  },
});

/** Writes a project's story as a JSON document. */
export async function exportDocument(project: Project, file: string): Promise<Diagnostic[]> {
  const { story } = project;
  const imports = otherPluginsOf(story).map(
    (name) => `${JSON.stringify(name)}: await import(${JSON.stringify(name)})`,
  );
  const job = normalizePath(ownModule('jobs/document'));
  const importPlugins: Plugin = {
    name: 'scenewright:document-plugins',
    enforce: 'pre',
    transform: (code, id) =>
      id.startsWith(job)
        ? { code: code.replace('SCENEWRIGHT_PLUGINS()', () => `({ ${imports.join()} })`), map: null }
        : null,
    // They are the story's to find, and not this package's.
    resolveId(id, importer) {
      return importer?.startsWith(job) && otherPluginsOf(story).includes(id) ? this.resolve(id, story) : null;
    },
  };
  const warnings: Diagnostic[] = [];
  const { json, diagnostics } = await runJob(project, 'document', undefined, {
    plugins: [importPlugins, noteStyleSheets(warnings)],
  });
  writeFileSync(file, json);
  return [...diagnostics, ...warnings];
}
