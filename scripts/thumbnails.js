// Takes the gallery's thumbnails: `node scripts/thumbnails.js [NAME...]`. An example's about.json may give the
// progress to show as `thumbnailAt`.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { findChrome } from './find-chrome.js';
import { root } from './run.js';

const gallery = join(root, 'apps/examples');
const aboutOf = (name) => join(gallery, 'src', name, 'about.json');
const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(gallery, 'src'));

const vite = await createServer({ root: gallery, logLevel: 'error', server: { watch: null } });
await vite.listen();
const browser = await chromium.launch({
  executablePath: await findChrome(),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking'],
});
mkdirSync(join(gallery, 'public/thumbnails'), { recursive: true });

for (const name of names.filter((name) => existsSync(aboutOf(name)))) {
  const { thumbnailAt = 0 } = JSON.parse(readFileSync(aboutOf(name), 'utf8'));
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  await page.goto(`${vite.resolvedUrls.local[0]}?example=${name}`, { timeout: 0 });
  await page.waitForFunction('window.engine', undefined, { timeout: 0 });
  await page.evaluate(
    `engine.pause(); engine.ready.then(() => (engine.seek(${thumbnailAt}), engine.drawn()))`,
  );
  // Playwright itself cannot write WebP.
  const session = await page.context().newCDPSession(page);
  const clip = { x: 0, y: await page.evaluate('scrollY'), width: 1280, height: 720, scale: 0.5 };
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 88, clip });
  writeFileSync(join(gallery, 'public/thumbnails', `${name}.webp`), Buffer.from(data, 'base64'));
  await page.close();
  console.log(name);
}
await Promise.all([browser.close(), vite.close()]);
