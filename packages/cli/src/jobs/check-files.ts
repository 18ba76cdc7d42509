import {
  describeError,
  diagnose,
  placeOfState,
  suggest,
  type AssetUse,
  type Diagnostic,
  type Plugin,
  type Timeline,
} from '@scenewright/compiler';
import { existsSync, readdirSync } from 'node:fs';
import { browserStandIns } from './browser-stand-ins.ts';
import { findLocalFile, isLocal } from './local-files.ts';

function fixForMissing(url: string, publicDir: string): string {
  const files = existsSync(publicDir) ? readdirSync(publicDir, { recursive: true, encoding: 'utf8' }) : [];
  const near = suggest(
    url,
    files.map((file) => `/${file.replaceAll('\\', '/')}`),
  );
  return near.startsWith('Did you') ? near : 'Put the file in public/ beside the story, or correct the URL.';
}

function missingFiles({ segments }: Timeline, folders: readonly string[]): Diagnostic[] {
  const seen = new Set<string>();
  const missing = segments
    .flatMap(({ assets }) => assets)
    .filter(({ url }) => !seen.has(url) && seen.add(url) && isLocal(url) && !findLocalFile(url, folders));
  return missing.flatMap(({ url, prop, state }, index) => {
    const isSameProp = (use: AssetUse | undefined) => use?.state === state && use.prop === prop;
    // One diagnostic speaks for all the files of a prop, such as the images of a sequence.
    if (isSameProp(missing[index - 1])) return [];
    const others = missing.filter(isSameProp).length - 1;
    const message = `${prop}="${url}" ${others > 0 ? `and ${others} more name` : 'names'} no file${url.startsWith('file:') ? '' : ' in public/'}.`;
    return diagnose(
      { code: 'missing-file', message, fix: fixForMissing(url, folders[0]!) },
      placeOfState(state),
    );
  });
}

async function runFileCheck({ name, checkFiles }: Plugin, timeline: Timeline): Promise<Diagnostic[]> {
  if (!checkFiles) return [];
  const found: Diagnostic[] = [];
  try {
    const { default: check } = await checkFiles();
    await check(
      timeline,
      (problem, state) => void found.push(diagnose(problem, placeOfState(state))),
      browserStandIns,
    );
  } catch (error) {
    found.push({
      code: 'file-check-threw',
      severity: 'error',
      message: `The plugin "${name}" could not check its files: ${describeError(error)}`,
      fix: 'Correct its checkFiles, or tell its author.',
    });
  }
  return found;
}

/** What is wrong with the local files that a timeline names. Those of other hosts are not asked for. */
export async function checkFiles(timeline: Timeline, folders: readonly string[]): Promise<Diagnostic[]> {
  const missing = missingFiles(timeline, folders);
  const found = await Promise.all(timeline.plugins.map((plugin) => runFileCheck(plugin, timeline)));
  const isReported = ({ sceneId, elementId }: Diagnostic) =>
    missing.some((one) => one.sceneId === sceneId && one.elementId === elementId);
  return [...missing, ...found.flat().filter((one) => !isReported(one))];
}
