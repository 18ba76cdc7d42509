import { Picture } from '@scenewright/testing';
import { strFromU8, unzipSync } from 'fflate';
import { JSDOM } from 'jsdom';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, scenewright, swatch } from '../../command-line.fixture.ts';
import { isRed } from '../tools.fixture.ts';

const DECK = `import { BulletList, Image, Slide, SlidePlayer, TitleBodyLayout } from '@scenewright/slides';
  export default <SlidePlayer>
    <Slide key="plan" notes={<><p>Say <em>why</em></p><p>{'</a:t> & \\u0001more'}</p></>}>
      <TitleBodyLayout title="The <b>plan</b>">
        <BulletList animateEntrance items={[<><a href="https://example.com/?a=1&b=2">Measure</a> <a href="#end">twice</a></>]} />
      </TitleBodyLayout>
    </Slide>
    <Slide key="end" title="Unseen">
      <p style={{ position: 'absolute', left: 128, top: 0, margin: 0, fontSize: 40, color: '#00ff00' }}>Placed</p>
      <table><tbody><tr><td>Apple</td><td>3</td></tr></tbody></table>
      <Image src="/red.svg" alt='A "red" square' />
    </Slide>
  </SlidePlayer>;`;

it('writes each step as a slide of real text, with its title, notes, links, table and pictures', async () => {
  const folder = folderWith({ 'story.tsx': DECK, 'public/red.svg': swatch('#ff0000') });
  const options = ['--format=pptx', '--out=talk.pptx', '--steps', '--size=480x270', '--scale=1'];
  expect(await scenewright(folder, 'export', 'story.tsx', ...options)).toMatchObject({ code: 0 });
  const files = unzipSync(readFileSync(join(folder, 'talk.pptx')));
  const parser = new new JSDOM().window.DOMParser();
  const parse = (path: string) => parser.parseFromString(strFromU8(files[path]!), 'text/xml');
  const all = (within: Document | Element, tag: string) => [...within.getElementsByTagName(tag)];
  const textsOf = (within: Document | Element) => all(within, 'a:p').map(({ textContent }) => textContent);
  const targetsOf = (path: string) =>
    all(parse(path), 'Relationship').map((one) => one.getAttribute('Target')!);

  for (const path of Object.keys(files).filter((name) => /\.(xml|rels)$/.test(name))) {
    expect(all(parse(path), 'parsererror'), path).toEqual([]);
    for (const target of targetsOf(path).filter((one) => !one.startsWith('https:')))
      expect(Object.keys(files)).toContain(posix.join(path, '../..', target));
  }

  const slides = [1, 2, 3].map((number) => parse(`ppt/slides/slide${number}.xml`));
  expect(all(parse('ppt/presentation.xml'), 'p:sldId')).toHaveLength(3);
  expect(slides.map(textsOf)).toEqual([
    ['The <b>plan</b>'],
    ['The <b>plan</b>', 'Measure twice'],
    ['Unseen', 'Placed', 'Apple', '3'],
  ]);
  const titles = slides.map((slide) => all(slide, 'p:sp').filter((shape) => all(shape, 'p:ph').length > 0));
  expect(titles.flat().flatMap(textsOf)).toEqual(['The <b>plan</b>', 'The <b>plan</b>', 'Unseen']);
  expect(all(slides[1]!, 'a:buChar')).toHaveLength(1);
  expect(textsOf(parse('ppt/notesSlides/notesSlide2.xml'))).toEqual(['Say why', '</a:t> & more']);
  expect(targetsOf('ppt/slides/_rels/slide2.xml.rels')).toEqual(
    expect.arrayContaining(['https://example.com/?a=1&b=2', 'slide3.xml']),
  );

  // A deck is laid out 1280 pixels wide at any size, and those are 12,192,000 EMU, or 960 points.
  const placed = all(slides[2]!, 'p:sp').find(({ textContent }) => textContent === 'Placed')!;
  expect(all(placed, 'a:off')[0]!.getAttribute('x')).toBe('1219200');
  expect(all(placed, 'a:rPr')[0]!.getAttribute('sz')).toBe('3000');
  expect(all(placed, 'a:srgbClr')[0]!.getAttribute('val')).toBe('00FF00');
  expect(all(slides[2]!, 'a:tc')).toHaveLength(2);

  expect(all(slides[2]!, 'p:cNvPr').map((one) => one.getAttribute('descr'))).toContain('A "red" square');
  const image = targetsOf('ppt/slides/_rels/slide3.xml.rels').findLast((target) => target.endsWith('.png'))!;
  const picture = new Picture(Buffer.from(files[posix.join('ppt/slides', image)]!));
  expect(picture.find(isRed).share).toBeGreaterThan(0.9);
});
