import { makeVideo } from '@scenewright/testing';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { folderWith, type Files } from '../command-line.fixture.ts';
import type { ListedAsset } from '../jobs/list-assets.ts';
import { openCache } from './cache.ts';
import { downloadReport } from './download-report.ts';
import { optimizeAssets, type OptimizeOptions } from './optimize-assets.ts';
import { noCache, photo, sunnyHdr } from './samples.fixture.ts';
import { readSite } from './site-reader.ts';

const picture = await photo(200, 120);

const optimize = (files: Files, assets: ListedAsset[], options?: Partial<OptimizeOptions>) =>
  optimizeAssets([{ id: 'a', assets }], readSite(folderWith(files)), {
    folder: 'assets',
    cache: noCache,
    ...options,
  });

const image = (url: string): ListedAsset => ({ url, format: 'image' });

describe('an image', () => {
  it('stays within 5 levels of the original, at a tenth of its size', async () => {
    const { copies } = await optimize({ 'a.png': picture }, [image('/a.png')]);
    const [before, after] = await Promise.all(
      [picture, copies[0]!.contents].map((bytes) => sharp(bytes).raw().toBuffer()),
    );
    const squares = before!.reduce((sum, value, at) => sum + (value - after![at]!) ** 2, 0);
    expect(Math.sqrt(squares / before!.length)).toBeLessThan(5);
    expect(copies[0]!.contents.length).toBeLessThan(picture.length / 10);
  });

  it('is turned as its camera says, and scaled down to 4,096 pixels', async () => {
    const long = await sharp(await photo(5000, 50))
      .withMetadata({ orientation: 6 })
      .jpeg({ quality: 100 })
      .toBuffer();
    const { copies } = await optimize({ 'a.jpg': long }, [image('/a.jpg')]);
    expect(await sharp(copies[0]!.contents).metadata()).toMatchObject({ width: 41, height: 4096 });
  });

  it('keeps its width in text, if it is long and narrow as a screenshot of a page is', async () => {
    const files = { 'page.png': await photo(50, 5000) };
    const { copies } = await optimize(files, [{ ...image('/page.png'), maxSize: Infinity }]);
    expect(await sharp(copies[0]!.contents).metadata()).toMatchObject({ width: 50, height: 5000 });
  });

  it('comes in narrower sizes too in text, each as wide as the table says', async () => {
    const files = { 'a.png': await photo(900, 1000) };
    const { table, copies } = await optimize(files, [{ ...image('/a.png'), maxSize: Infinity }]);
    const sizes = table[0]!.sizes!;
    expect(sizes.map(({ width }) => width)).toEqual([640, 900]);
    for (const { url, width } of sizes) {
      const { contents } = copies.find(({ path }) => `./${path}` === url)!;
      expect((await sharp(contents).metadata()).width).toBe(width);
    }
  });

  it('is left alone if it is animated, a drawing, small, remote, or asked for as the original', async () => {
    const frames = [picture, await sharp(picture).flip().toBuffer()];
    const files = {
      'a.webp': await sharp(frames, { join: { animated: true } })
        .webp({ lossless: true })
        .toBuffer(),
      'a.svg': `<svg xmlns="http://www.w3.org/2000/svg">${' '.repeat(30_000)}</svg>`,
      'small.png': await photo(20, 20),
      'a.png': picture,
    };
    const urls = [
      '/a.webp',
      '/a.svg',
      '/small.png',
      '/a.png?original',
      'https://example.com/a.png',
      '/gone.png',
    ];
    expect(await optimize(files, urls.map(image))).toMatchObject({ copies: [], table: [], diagnostics: [] });
  });
});

it('gives a video a key frame every 15 frames, and keeps every frame at its time', async () => {
  const video = makeVideo('mp4', { frames: 40, encoding: '-vf scale=320:160,noise=alls=3:allf=t -crf 1' });
  const { copies } = await optimize({ 'a.mp4': video }, [{ url: '/a.mp4', format: 'video' }]);
  const copy = join(folderWith({ 'copy.mp4': copies[0]!.contents }), 'copy.mp4');
  const listing = ['-v', 'error', '-show_entries', 'packet=pts_time,flags', '-of', 'csv=p=0', copy];
  const packets = execFileSync('ffprobe', listing, { encoding: 'utf8' }).trim().split('\n');
  expect(packets.map((packet) => Math.round(parseFloat(packet) * 30))).toEqual([...Array(40).keys()]);
  expect(
    packets
      .join('\n')
      .split('K')
      .every((run) => run.split('\n').length <= 16),
  ).toBe(true);
});

it('ships what it cannot compress as it is, and says why', async () => {
  const gltf = (uri: string) =>
    JSON.stringify({ asset: { version: '2.0' }, buffers: [{ uri, byteLength: 4 }] });
  const files = {
    'text.png': 'x'.repeat(30_000),
    'cut.hdr': sunnyHdr(256).subarray(0, 30_000),
    'lone.gltf': gltf('../../lone.bin'),
    'far.gltf': gltf('https://example.com/far.bin'),
    'noise.jpg': await sharp({
      create: {
        width: 400,
        height: 400,
        channels: 3,
        background: 'gray',
        noise: { type: 'gaussian', sigma: 80 },
      },
    })
      .jpeg({ quality: 20 })
      .toBuffer(),
  };
  const { copies, diagnostics } = await optimize(files, [
    image('/text.png'),
    { url: '/cut.hdr', format: 'environment' },
    { url: '/lone.gltf', format: 'model' },
    { url: '/far.gltf', format: 'model' },
    image('/noise.jpg'),
  ]);
  expect(copies).toEqual([]);
  expect(diagnostics.map(({ severity, message }) => `${severity} ${message}`)).toEqual(
    [
      /^warning "\/text.png" is shipped as it is, because it could not be compressed: .*unsupported image format\.$/,
      /"\/cut.hdr" .* could not be compressed/,
      /"\/lone.gltf" .* names "..\/..\/lone.bin", which is missing\.$/,
      /"\/far.gltf" .* is on another host\.$/,
      /"\/noise.jpg" .* came out no smaller\.$/,
    ].map((pattern): unknown => expect.stringMatching(pattern)),
  );
});

it('compresses the same contents once, whatever they are called, and changed contents again', async () => {
  const cache = openCache(folderWith({}));
  const made = vi.fn();
  const options = {
    cache: { get: (key, make) => cache.get(key, () => (made(), make())) },
  } satisfies Partial<OptimizeOptions>;
  await optimize({ 'a.png': picture }, [image('/a.png')], options);
  const { table } = await optimize({ 'ü 100%.png': picture }, [image('/ü 100%25.png?v=2')], options);
  expect(made).toHaveBeenCalledTimes(1);
  expect(table).toEqual([
    {
      url: './ü 100%25.png?v=2',
      format: 'image',
      full: expect.stringMatching(/^\.\/assets\/[\w-]+\.webp$/) as unknown,
    },
  ]);
  await optimize({ 'a.png': await photo(200, 121) }, [image('/a.png')], options);
  expect(made).toHaveBeenCalledTimes(2);
});

it('reports each file under the first scene that needs it, and names the heaviest', () => {
  const copy = (length: number) => ({ path: '', contents: new Uint8Array(length) });
  const model = { path: 'car.glb', firstUrl: 'a', originalBytes: 9e6, full: copy(900e3), light: copy(200e3) };
  const logo = { path: 'logo.svg', firstUrl: 'b', originalBytes: 4000 };
  const scenes = [
    { id: 'hero', files: [model] },
    { id: 'turn', files: [model] },
    { id: 'end', files: [model, logo] },
  ];
  expect(downloadReport({ scenes }, 300e3).split('\n')).toEqual([
    'Downloads        before   to first picture   to full quality',
    'Code, gzipped    300 kB             300 kB            300 kB',
    'Scene "hero"    9.00 MB             200 kB           1.10 MB',
    'Scene "end"        4 kB               4 kB              4 kB',
    'In all          9.30 MB             504 kB           1.40 MB',
    'The heaviest file is /car.glb: 1.10 MB, from 9.00 MB.',
  ]);
});
