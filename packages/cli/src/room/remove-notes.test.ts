import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, listing, scenewright } from '../command-line.fixture.ts';
import { addressOf } from './addresses.ts';

const deck = (slides: string) => `
  import { Slide, SlidePlayer, TitleLayout } from '@scenewright/slides';
  const NOTES = { first: 'Kept in a table of notes' };
  const DATA = [{ id: 'data', notes: 'Kept beside the slide’s data', say: 'Kept under another name' }];
  const Releases = ({ notes }) => <p>{notes}</p>;
  const Mine = (props) => <Slide {...props}><TitleLayout title="Mine" /></Slide>;
  export default <SlidePlayer>${slides}</SlidePlayer>;`;

const BUILD = ['build', 'story.tsx', '--server', 'https://talk.example', '--no-posters', '--no-optimize'];

const builtText = (folder: string, pattern: RegExp): string =>
  listing(join(folder, 'dist'))
    .map((path) => join(folder, 'dist', path))
    .filter((file) => pattern.test(file) && statSync(file).isFile())
    .map((file) => readFileSync(file, 'utf8'))
    .join();

it('builds a site for the audience without the notes, wherever they are written', async () => {
  const folder = folderWith({
    'story.tsx': deck(`
      <Slide key="a" notes={NOTES.first}><Releases notes="Release notes for all" /></Slide>
      <Mine id="b" notes={<>Kept in <b>my own component</b></>} />
      {DATA.map(({ id, notes }) => <Slide key={id} notes={notes} />)}`),
  });
  expect(await scenewright(folder, ...BUILD)).toMatchObject({ code: 0, stderr: '' });
  expect(builtText(folder, /./).match(/Kept in|Kept beside|my own component/g)).toBeNull();
  expect(builtText(folder, /\.js$/).includes('Release notes for all')).toBe(true);
  expect(builtText(folder, /index\.html$/)).toContain(
    '<meta name="scenewright:server" content="https://talk.example">',
  );
});

it('takes them out of a JSON document too', async () => {
  const children = ['Kept as text', { $nodes: [{ type: 'b', children: ['Kept in bold'] }] }].map(
    (notes, index) => ({
      type: 'Slide',
      key: `slide-${index}`,
      props: { notes },
      children: ['Shown to all'],
    }),
  );
  const story = [{ type: 'SlidePlayer', children }];
  const folder = folderWith({ 'story.json': JSON.stringify({ scenewright: 1, story }) });
  expect(await scenewright(folder, ...BUILD.with(1, 'story.json'))).toMatchObject({ code: 0, stderr: '' });
  expect(builtText(folder, /./).match(/Kept (as|in)/g)).toBeNull();
  expect(builtText(folder, /\.js$/).includes('Shown to all')).toBe(true);
});

it('writes nothing if a note cannot be taken out', async () => {
  const folder = folderWith({
    'story.tsx': deck('{DATA.map((one) => <Slide key={one.id} notes={one.say} />)}'),
  });
  const { code, stderr } = await scenewright(folder, ...BUILD);
  expect(code).toBe(1);
  expect(stderr).toMatch(/notes-exposed\nThe note "Kept under another name"/);
  expect(listing(folder)).toEqual(['story.tsx']);
});

it('names a server that listens everywhere by its network address', () => {
  const interfaces = {
    lo: [{ family: 'IPv4', internal: true, address: '127.0.0.1' }],
    wifi: [{ family: 'IPv4', internal: false, address: '192.0.2.7' }],
  };
  expect(addressOf({ address: '0.0.0.0', port: 80 }, interfaces)).toBe('http://192.0.2.7:80/');
  expect(addressOf({ address: '::1', port: 80 }, interfaces)).toBe('http://[::1]:80/');
});
