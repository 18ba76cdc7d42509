import { bundle, launchBrowser, openPage, serve } from '@scenewright/testing';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { lacks, tool } from '../tools.fixture.ts';

const STYLES = [
  '',
  'object-fit:cover;object-position:right top;border-radius:30px',
  'object-fit:fill;padding:8px;border:4px solid gray;background:linear-gradient(orange,purple)',
  'object-fit:none;object-position:10px 20px;background:teal',
  'object-fit:scale-down;transition:all 100s;rotate:90deg',
  'object-fit:scale-down;width:24px;filter:invert(1)',
];

it.skipIf(lacks('ffmpeg'))(
  'paints a frame where and as the video itself would, and warns of one that it may not read',
  async () => {
    const quarters = "color=s=64x32:r=4:d=1,format=gbrp,geq=r='255*lt(X,32)':g='255*lt(Y,16)':b=255";
    const clip = tool('ffmpeg', '-f', 'lavfi', '-i', quarters, '-pix_fmt', 'yuv420p', '-f', 'webm', '-');
    const elsewhere = await serve({ '/clip.webm': clip });
    const videos = STYLES.map(
      (style) => `<video src="/clip.webm" muted style="width:96px;height:96px;${style}"></video>`,
    );
    const module = JSON.stringify(join(import.meta.dirname, 'videos.ts'));
    const server = await serve({
      '/': `<!doctype html><link rel="icon" href="data:,">${videos.join('')}<video src="${elsewhere.url}/clip.webm" muted></video>
        <script type="module" src="/entry.js"></script>`,
      '/clip.webm': clip,
      ...(await bundle(`import * as videos from ${module}; Object.assign(window, videos);`)),
    });
    const browser = await launchBrowser();
    onTestFinished(
      async () => void (await Promise.all([browser.close(), server.close(), elsewhere.close()])),
    );
    const page = await openPage(browser, server.url, { viewport: { width: 400, height: 240 } });
    await page.evaluate('Promise.all([...document.querySelectorAll("video")].map((video) => video.play()))');

    // Twice, since the second must not take the first's styles for the author's.
    await page.evaluate('stepVideos(true).then(() => stepVideos(true))');
    const painted = await page.picture();
    const layers = 'video => getComputedStyle(video).backgroundImage.split("url(").length - 1';
    expect(await page.evaluate(`[...document.querySelectorAll("video")].map(${layers})`)).toEqual([
      1, 1, 1, 1, 1, 1, 0,
    ]);
    expect(painted.find(([red, green, blue]) => red > 200 && green < 60 && blue > 200).share).toBeGreaterThan(
      0.02,
    );

    await page.evaluate('stepVideos(false)');
    await expect.poll(async () => (await page.picture()).differenceFrom(painted, 100)).toBeLessThan(0.005);
    expect(await page.evaluate('videoDiagnostics()')).toMatchObject([
      { code: 'remote-video', message: expect.stringContaining(`${elsewhere.url}/clip.webm`) },
    ]);
    expect(page.problems).toEqual([]);
  },
);
