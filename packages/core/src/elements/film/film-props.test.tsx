import { expect, it } from 'vitest';
import { Box, ImageSequence, Scene, Video } from '../../index.ts';
import { compileScenes } from '../../server.ts';

const compile = (children) => compileScenes(<Scene key="only">{children}</Scene>);
const filesOf = async (children) => (await compile(children)).segments[0].assets.map(({ url }) => url);

it('lists every file of a film among its scene’s assets', async () => {
  expect(await filesOf(<ImageSequence src="/f/##.png" first={9} count={2} />)).toEqual([
    '/f/09.png',
    '/f/10.png',
  ]);
  expect(await filesOf(<ImageSequence src="/#.png" first={9} count={2} />)).toEqual(['/9.png', '/10.png']);
  expect(await filesOf(<Box map={<Video src="/a.mp4" />} />)).toEqual(['/a.mp4']);
});

it('takes the URL of a video as a map that plays, on a white shape', async () => {
  const frame = (await compile(<Box id="box" map="/a.MP4?v=2" />)).sample(0);
  expect(frame.ids().map((id) => frame.get(id))).toMatchObject([{ color: '#ffffff' }, { src: '/a.MP4?v=2' }]);
});

it.each([
  [<Video src="/a.mp4" start={2} end={1} />, 'invalid-prop', 'end (1) is not after start (2)'],
  [<Video src="/a.mp4" scrub={[0.8, 0.2]} />, 'invalid-prop', 'scrub expected'],
  [<Video src="/a.mp4" scrub speed={2} />, 'unused-prop', 'speed has no effect'],
  [<Box map={<Video src="/a.mp4" fit="contain" />} />, 'unused-prop', 'fit has no effect'],
  [<ImageSequence src="/##.png" />, 'missing-prop', 'count is required'],
  [<ImageSequence src="/01.png" count={9} />, 'unused-prop', 'count and first have no effect'],
  [<ImageSequence src="/##.png" count={2001} />, 'invalid-prop', 'from 1 to 2000'],
])('reports mistake %#', async (element, code, words) => {
  expect((await compile(element)).diagnostics).toMatchObject([
    { code, message: expect.stringContaining(words) },
  ]);
});
