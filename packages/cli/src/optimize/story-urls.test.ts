import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { folderWith } from '../command-line.fixture.ts';
import { optimizeAssets } from './optimize-assets.ts';
import { noCache, photo } from './samples.fixture.ts';
import { readSite } from './site-reader.ts';
import { withCopies, withSiteUrls } from './story-urls.ts';

const [first, second] = await Promise.all([photo(200, 120), photo(180, 120)]);
const frames = Array.from({ length: 100 }, (_, index) => `/${index}.png`);
const folder = folderWith({
  'imported.png': second,
  'public/a.png': first,
  ...Object.fromEntries(frames.map((url) => [`public${url}`, 'small'])),
});
const site = readSite(join(folder, 'public'), new Map([['assets/imported-1.png', second]]));

async function preloadsFor(firstFiles: string[]) {
  const assets = firstFiles.map((url) => ({ url, format: 'image' as const }));
  const optimized = await optimizeAssets([{ assets }], site, { folder: 'assets', cache: noCache });
  const story = { diagnostics: [], expansions: {}, lazyImports: [], firstFiles };
  return withCopies(withSiteUrls(story, site), optimized).firstFiles;
}

it.for(['/a.png', 'a.png', './a.png?v=2'])('preloads the copy of %s, and not the original', async (url) => {
  expect(await preloadsFor([url])).toEqual([expect.stringMatching(/^\/assets\/a-\w+\.webp$/)]);
});

it('preloads the copy of a file beside the story, an original that is asked for, and nothing that is missing', async () => {
  const beside = pathToFileURL(join(folder, 'imported.png')).href;
  expect(await preloadsFor([beside, 'a.png?original', '/gone.png'])).toEqual([
    expect.stringMatching(/^\/assets\/imported-1-\w+\.webp$/),
    '/a.png?original',
  ]);
});

it('preloads only the first 12 frames of a sequence', async () => {
  expect(await preloadsFor(frames)).toEqual(frames.slice(0, 12));
});
