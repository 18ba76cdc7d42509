import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileScenes } from '@scenewright/core/server';
import { sceneToSvg } from '@scenewright/marks/server';
import { createElement } from 'react';
import { freeDirection } from '../../../packages/cli/src/mermaid/free-direction.ts';
import { importMermaid } from '../../../packages/cli/src/mermaid/import-mermaid.ts';

/** The SVG of the story that `scenewright import` writes for a Mermaid text, with no options. */
export async function drawOurs(text) {
  const { story } = importMermaid('flowchart.mmd', text, false, await freeDirection(text));
  // Here the story finds the packages that it imports.
  const folder = mkdtempSync(join(import.meta.dirname, '../node_modules/.story-'));
  try {
    const file = join(folder, 'story.tsx');
    writeFileSync(file, story);
    const { default: Story } = await import(pathToFileURL(file).href);
    return await sceneToSvg(await compileScenes(createElement(Story), { inferPlugins: true }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
