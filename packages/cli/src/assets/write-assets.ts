import { describeError, type Diagnostic, type Problem } from '@scenewright/compiler';
import type { Manifest } from '@scenewright/model';
import { inspectModel, parseManifest } from '@scenewright/model/server';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../command.ts';
import { answerFetchesFrom, findLocalFile, isLocal } from '../jobs/local-files.ts';
import { report, shortPath } from '../report.ts';
import { importUserModule } from '../story/import-user-module.ts';
import { catalogTypes, type InspectedFile } from './catalog-types.ts';
import { describeModel } from './describe-model.ts';

interface Destinations {
  readonly manifest: string | undefined;
  readonly types: string | undefined;
}

/** What `siteResources` holds is the model package's to check, as it is a manifest less its version. */
const resourcesModuleSchema = z.object({ siteResources: z.record(z.string(), z.unknown()) });

async function readResources(file: string): Promise<Required<Manifest>> {
  const exported = resourcesModuleSchema.safeParse(await importUserModule(file));
  if (!exported.success) {
    throw new InputError(
      `${file} must export siteResources, such as { models: [{ type: "Fox", path: "/fox.glb" }] }.`,
    );
  }
  try {
    return parseManifest({ version: 1, ...exported.data.siteResources });
  } catch (error) {
    throw new InputError(`The siteResources of ${file} is not valid: ${describeError(error)}`);
  }
}

function write(file: string, text: string): string {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new InputError(`${shortPath(file)} could not be written: ${describeError(error)}`);
  }
  return shortPath(file);
}

/** Opens every file that `siteResources` lists and prints what it holds. It writes nothing unless all are sound. */
export async function writeAssets(file: string, destinations: Destinations): Promise<0 | 1> {
  const manifest = await readResources(file);
  const folder = dirname(resolve(file));
  const publicDir = join(folder, 'public');
  const diagnostics: Diagnostic[] = [];
  answerFetchesFrom([publicDir]);

  async function inspectAll(kind: 'Model' | 'Animation', entries: readonly { type: string; path: string }[]) {
    const inspected: InspectedFile[] = [];
    for (const { type, path } of entries) {
      const fail = ({ code, message, fix }: Problem) =>
        diagnostics.push({ code, severity: 'error', message: `${kind} "${type}": ${message}`, fix });
      if (isLocal(path) && !findLocalFile(path, [publicDir])) {
        const fix = `A path is a URL: "/fox.glb" is the file ${shortPath(join(publicDir, 'fox.glb'))}.`;
        fail({ code: 'missing-file', message: `"${path}" names no file in public/.`, fix });
        continue;
      }
      try {
        const summary = await inspectModel(path);
        inspected.push({ type, path, summary });
        console.log(`${describeModel({ type, path, summary })}\n`);
        summary.problems.forEach(fail);
        if (kind === 'Animation' && summary.clips.length === 0) {
          fail({
            code: 'unknown-clip',
            message: `"${path}" has no clips.`,
            fix: 'Export it with its animation.',
          });
        }
      } catch (error) {
        const message = `"${path}" could not be loaded: ${describeError(error)}.`;
        fail({ code: 'asset-failed', message, fix: 'Replace the file, or take it off the list.' });
      }
    }
    return inspected;
  }

  const models = await inspectAll('Model', manifest.models);
  const animations = await inspectAll('Animation', manifest.animations);
  if (report(diagnostics) === 1) throw new InputError('Nothing was written.');
  const sources = existsSync(join(folder, 'src')) ? join(folder, 'src') : folder;
  const written = [
    write(
      resolve(destinations.manifest ?? join(publicDir, 'scene-manifest.json')),
      `${JSON.stringify(manifest, null, 2)}\n`,
    ),
    write(
      resolve(destinations.types ?? join(sources, 'scene-assets.d.ts')),
      catalogTypes(models, animations),
    ),
  ];
  console.log(`Wrote ${written.join(' and ')}.`);
  return 0;
}
