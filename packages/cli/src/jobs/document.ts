import type { Diagnostic } from '@scenewright/compiler';
import { catalogOf, loadLibraries, writeDocument, type Libraries } from '@scenewright/document/tooling';
import { lookup } from 'mrmime';
import { readFileSync } from 'node:fs';
import { contentOf } from '../page/story-content.ts';
import { compileExports, diagnosticsOf } from './compile-story.ts';
import { findLocalFile } from './local-files.ts';
import type { Job } from './serve-job.ts';

/** The command writes the code that imports the project's plugins, so that they are the very ones that the story has. */
declare const SCENEWRIGHT_PLUGINS: () => Promise<Libraries>;

/** Writes a story as the text of a JSON document. */
const document: Job<undefined, { json: string; diagnostics: readonly Diagnostic[] }> = async (
  exports,
  request,
) => {
  const found = await diagnosticsOf(await compileExports(exports, request, {}), request);
  const catalog = catalogOf({ ...(await loadLibraries()), ...(await SCENEWRIGHT_PLUGINS()) });
  // A file that the story imports has no address outside its bundle, so the document holds it.
  function embed(url: string): string {
    const file = findLocalFile(url, request.folders.slice(1));
    if (!file) return url;
    return `data:${lookup(file) ?? 'application/octet-stream'};base64,${readFileSync(file, 'base64')}`;
  }
  const embedAll = (text: string) => text.replace(/^file:\/\/.*|(?<=^|url\(["']?)\/assets\/[^"')]+/g, embed);
  const written = writeDocument(contentOf(exports.default), catalog, embedAll);
  const start = { file: request.story, line: 1, column: 1 };
  const unwritten = written.diagnostics.map((one) => ({ ...one, source: one.source ?? start }));
  const distinct = new Map(unwritten.map((one) => [JSON.stringify(one), one]));
  return {
    json: `${JSON.stringify(written.document, null, 2)}\n`,
    diagnostics: [...found, ...distinct.values()],
  };
};

export default document;
