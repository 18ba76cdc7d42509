import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import { dedup, meshopt, prune, textureCompress, weld } from '@gltf-transform/functions';
import { bundle } from '@scenewright/testing';
import { MeshoptEncoder } from 'meshoptimizer';
import sharp from 'sharp';
import { FloatType } from 'three';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { HEADLINE, SENTENCE } from './words.js';

/** The build that has its own three, as its documentation gives it. */
const MODEL_VIEWER = join(
  import.meta.dirname,
  '../node_modules/@google/model-viewer/dist/model-viewer.min.js',
);
const LIGHTING_WIDTH = 256;

async function compressModel(path) {
  await MeshoptEncoder.ready;
  const io = new NodeIO()
    .registerExtensions(ALL_EXTENSIONS)
    .registerDependencies({ 'meshopt.encoder': MeshoptEncoder });
  // Its notes would land in the benchmark's own output.
  const document = (await io.read(path)).setLogger(new Logger(Logger.Verbosity.ERROR));
  const textures = textureCompress({ encoder: sharp, targetFormat: 'webp' });
  await document.transform(dedup(), weld(), prune(), textures, meshopt({ encoder: MeshoptEncoder }));
  return io.writeBinary(document);
}

/** A Radiance file that is as small as lighting allows. */
function reduceHdr(path) {
  const { data, width, height } = new HDRLoader()
    .setDataType(FloatType)
    .parse(new Uint8Array(readFileSync(path)).buffer);
  const step = width / LIGHTING_WIDTH;
  const pixels = [];
  for (let top = 0; top < height; top += step) {
    for (let left = 0; left < width; left += step) {
      const mean = [0, 1, 2].map((channel) => {
        let sum = 0;
        for (let at = 0; at < step * step; at++)
          sum += data[((top + Math.floor(at / step)) * width + left + (at % step)) * 4 + channel];
        return sum / step ** 2;
      });
      const exponent = Math.floor(Math.log2(Math.max(...mean, 1e-30))) + 1;
      pixels.push(...mean.map((value) => Math.floor((value / 2 ** exponent) * 256)), exponent + 128);
    }
  }
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height / step} +X ${LIGHTING_WIDTH}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(pixels)]);
}

/** What an expert would prepare for either peer. The poster and the font are those of our own site. */
export async function filesByHand(model, hdr, ours) {
  const html = ours['/index.html'].toString();
  const preloaded = (pattern) => ours[pattern.exec(html)[1]];
  return {
    '/helmet.glb': await compressModel(model),
    '/beach.hdr': reduceHdr(hdr),
    '/poster.webp': preloaded(/href="\.([^"]+)"[^>]*orientation:portrait/),
    '/inter.woff2': preloaded(/as="font" href="\.([^"]+)"/),
  };
}

const pageOf = (head, stage) => `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${HEADLINE}</title><link rel="icon" href="data:,">
<style>
@font-face{font-family:Inter;font-weight:100 900;font-display:block;src:url(/inter.woff2)}
body{margin:0;background:#0b0d14;color:#f4f6fb;font:15px/1.5 Inter,system-ui,sans-serif}
header{position:absolute;left:7vw;top:8vh;width:86vw}
h1{margin:0 0 .35em;font-size:2.3em;font-weight:650;letter-spacing:-.03em;line-height:1.06}
#stage{position:absolute;left:6vw;top:32vh;width:88vw;height:62vh}
#stage>img{position:absolute;inset:0;width:100%;height:100%;object-fit:contain}
</style>
<link rel="preload" as="font" href="/inter.woff2" crossorigin>${head}
<link rel="preload" as="fetch" href="/helmet.glb" crossorigin fetchpriority="low">
<link rel="preload" as="fetch" href="/beach.hdr" crossorigin fetchpriority="low">
<header><h1>${HEADLINE}</h1><p>${SENTENCE}</p></header>${stage}`;

export function modelViewerSite(files) {
  // Its meshopt decoder is in its bundle, and is switched on by naming any script.
  const head = `<link rel="preload" as="image" href="/poster.webp" fetchpriority="high">
    <script>self.ModelViewerElement = { meshoptDecoderLocation: 'data:text/javascript,' }</script>
    <script type="module" src="/model-viewer.js"></script>`;
  const stage = `<model-viewer id="stage" src="/helmet.glb" environment-image="/beach.hdr" loading="eager" camera-controls interaction-prompt="none">
      <img slot="poster" src="/poster.webp" alt="">
    </model-viewer>`;
  return { ...files, '/index.html': pageOf(head, stage), '/model-viewer.js': readFileSync(MODEL_VIEWER) };
}

export async function fiberSite(files) {
  const scripts = await bundle(`import ${JSON.stringify(join(import.meta.dirname, 'fiber.jsx'))};`, {
    production: true,
  });
  const page = pageOf('<script type="module" src="/entry.js"></script>', '<div id="stage"></div>');
  return { ...files, ...scripts, '/index.html': page };
}
