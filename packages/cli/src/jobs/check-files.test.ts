import type { Diagnostic } from '@scenewright/core';
import { makeHdr, makeVideo } from '@scenewright/testing';
import { compressedModel, galleryModel, greenTexturedModel, stripesPng } from '@scenewright/testing/models';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { folderWith, scenewright, swatch } from '../command-line.fixture.ts';

const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${body}</svg>`;
const firstHalf = (bytes: Uint8Array) => bytes.subarray(0, bytes.length >> 1);

/** Overwrites the bytes that follow a mark, and keeps the file's length. */
function scribbleAfter(mark: string, bytes: Uint8Array): Buffer {
  const copy = Buffer.from(bytes);
  const start = copy.indexOf(mark) + mark.length;
  return copy.fill(0xff, start, start + 12);
}

it('refuses the files that a browser would, passes the others, and speaks once for a sequence', async () => {
  const draco = await compressedModel(galleryModel('hat'), 'draco');
  const textured = await greenTexturedModel(galleryModel('hat'), 'png');
  const png = stripesPng([255, 0, 0], [0, 0, 255]);
  const jpeg = await sharp(png).resize(512, 512).jpeg().toBuffer();
  const files = {
    'draco.glb': draco,
    'bad-draco.glb': scribbleAfter('DRACO', draco),
    'textured.glb': textured,
    'bad-texture.glb': scribbleAfter('IDAT', textured),
    'photo.jpg': jpeg,
    'half.jpg': firstHalf(jpeg),
    'scan.tif': await sharp(png).tiff().toBuffer(),
    'swatch.svg': swatch('blue'),
    'sizeless.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'open.svg': svg('<g>'),
    'logo.svg': svg(
      '<style>.a { fill: red } text { display: none }</style><rect class="a" width="2" height="2"/><text>A</text>',
    ),
    'words.svg': svg('<rect width="2" height="2"/><text>A</text>'),
    'hidden.svg': svg('<rect width="2" height="2" style="fill: none"/>'),
    'unclosed.svg': svg('<g>'),
    'sky.hdr': makeHdr(),
    'cut.hdr': firstHalf(makeHdr()),
    'film.mp4': makeVideo('mp4', { frames: 2 }),
    'words.mp4': 'Not a video at all.',
    'f/1.png': png,
    'f/2.png': 'Not an image.',
    'f/3.png': 'Nor is this.',
  };
  const each = (element: string, prop: string, names: string) =>
    names.split(' ').map((name) => `<${element} ${prop}="/${name}" />`);
  const elements = [
    ...each('Model id="m"', 'src', 'draco.glb bad-draco.glb textured.glb bad-texture.glb'),
    ...each('Box', 'map', 'photo.jpg half.jpg scan.tif swatch.svg sizeless.svg open.svg'),
    ...each('Shape', 'src', 'logo.svg words.svg hidden.svg unclosed.svg'),
    ...each('Environment', 'src', 'sky.hdr cut.hdr'),
    ...each('Video', 'src', 'film.mp4 words.mp4'),
    ...each('Video start={9}', 'src', 'film.mp4'),
    ...each('ImageSequence count={3}', 'src', 'f/#.png f/##.png'),
    '<Text3D text="A" /><Text3D text="語" />',
  ];
  const folder = folderWith({
    ...Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`public/${name}`, bytes])),
    'story.tsx': `import { Box, Environment, ImageSequence, Scene, Shape, Text3D, Video } from '@scenewright/core';
      import { Model } from '@scenewright/model';
      export default <>${elements.map((element, key) => `<Scene key="${key}">${element}</Scene>`).join('')}</>;`,
  });
  const { code, stdout, stderr } = await scenewright(folder, 'check', 'story.tsx', '--json');
  const found = (JSON.parse(stdout) as Diagnostic[]).sort((a, b) => Number(a.sceneId) - Number(b.sceneId));
  expect(found.map(({ message }) => message)).toEqual(
    [
      /bad-draco\.glb.*Draco data is damaged/,
      /Scene "3".*damaged or cut short/,
      /half\.jpg.*damaged or cut short/,
      /scan\.tif.*TIFF/,
      /open\.svg.*not a well-formed SVG/,
      /Scene "11".*has <text>, which a Shape leaves out/,
      /hidden\.svg.*no filled or stroked shape/,
      /unclosed\.svg.*not a well-formed SVG/,
      /cut\.hdr.*damaged or cut short/,
      /words\.mp4.*not an MP4/,
      /start \(9\) is past the film’s end/,
      /"\/f\/2\.png" and 1 more could not be loaded: it is not an image/,
      /"\/f\/01\.png" and 2 more name no file/,
      /語/,
    ].map((pattern): unknown => expect.stringMatching(pattern)),
  );
  expect([code, stderr]).toEqual([1, '']);
});
