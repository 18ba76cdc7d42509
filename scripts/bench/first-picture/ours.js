import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { HEADLINE, SENTENCE } from './words.js';

const BIN = join(import.meta.dirname, '../../../packages/cli/bin/scenewright.js');

const storyOf = (model) => `import { Environment, Scene, TextBox } from '@scenewright/core';
import { Model } from '@scenewright/model';
export default <Scene key="helmet">
  <Environment src="/beach.hdr" />
  <Model id="helmet" src="/helmet/${basename(model)}" x={0.06} y={0.32} w={0.88} h={0.62} />
  <TextBox x={0.07} y={0.08} w={0.86} h={0.22}><h1>${HEADLINE}</h1><p>${SENTENCE}</p></TextBox>
</Scene>;`;

/** The page as `scenewright build` writes it with no options: its files by their URL paths. */
export async function ourSite(model, hdr) {
  const folder = mkdtempSync(join(tmpdir(), 'scenewright-bench-'));
  try {
    cpSync(dirname(model), join(folder, 'public/helmet'), { recursive: true });
    cpSync(hdr, join(folder, 'public/beach.hdr'));
    writeFileSync(join(folder, 'story.tsx'), storyOf(model));
    const env = { ...process.env, NODE_ENV: undefined };
    const { stderr } = await promisify(execFile)(process.execPath, [BIN, 'build', 'story.tsx'], {
      cwd: folder,
      env,
    });
    if (stderr) throw new Error(stderr);
    const site = join(folder, 'dist');
    const names = readdirSync(site, { recursive: true }).filter((name) =>
      statSync(join(site, name)).isFile(),
    );
    return Object.fromEntries(
      names.map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(site, name))]),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
