import { Picture, serve } from '@scenewright/testing';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folderWith, listing, scenewright, swatch } from '../command-line.fixture.ts';
import { fontStyles } from '../site/page-html.ts';
import { isBlue, isGreen, isRed, lacks, pageOf, pagesOf, tool } from './tools.fixture.ts';

const BULLETS = `<Slide key="plan" notes={<>Say <em>why</em> {'</script><b>'}</>}>
  <TitleBodyLayout title="The <b>plan</b>"><BulletList animateEntrance items={['Measure', 'Cut']} /></TitleBodyLayout>
</Slide>`;

const deck = (slides: string, props = '') => `import { Box } from '@scenewright/core';
  import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
  import { Diagram, DiagramEdge, DiagramNode } from '@scenewright/diagram';
  import { BulletList, Slide, SlidePlayer, TitleBodyLayout } from '@scenewright/slides';
  export default <SlidePlayer inferPlugins ${props}>${slides}</SlidePlayer>;`;

/** Serves files late, to any origin. */
async function serveSlowly(files: Record<string, string | Buffer>, delay = 700): Promise<string> {
  const late = (file: string | Buffer) => (response) =>
    setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(file), delay);
  const server = await serve(
    Object.fromEntries(Object.entries(files).map(([path, file]) => [path, late(file)])),
  );
  server.headers.set('access-control-allow-origin', '*');
  onTestFinished(() => server.close());
  return server.url;
}

const FONT = readFileSync(join(fontStyles(), '../files/inter-latin-wght-normal.woff2'));

/** It is five times the size of the font that stands in for it. */
const lateFont = (url: string) =>
  `@font-face { font-family: Late; src: url(${url}/font); font-display: swap; size-adjust: 500% }`;

describe.skipIf(lacks('poppler-utils'))('export --format pdf', () => {
  it('gives each slide a page at rest, with text to select, vector figures and its 3D', async () => {
    const folder = folderWith({
      'story.tsx': deck(`${BULLETS}
        <Slide key="flow"><Diagram id="d">
          <DiagramNode id="a" label="<i>Client</i>" color="#ff0000" /><DiagramNode id="b" label="Server" /><DiagramEdge from="a" to="b" />
        </Diagram></Slide>
        <ChartProvider data={{ sales: [{ month: 'Jan', sold: 3 }, { month: 'Feb', sold: 5 }] }}>
          <Slide key="sales"><Chart id="c" type="bar">
            <ChartData source="sales" /><ChartAxis axis="x" field="month" /><ChartSeries field="sold" color="#00ff00" />
          </Chart></Slide>
        </ChartProvider>
        <Slide key="solid"><Box id="box" color="blue" /></Slide>`),
    });
    const outcome = await scenewright(
      folder,
      'export',
      'story.tsx',
      '--format=pdf',
      '--out=a/talk.pdf',
      '--size=480x270',
      '--scale=1',
    );
    expect(outcome).toMatchObject({ code: 0, stdout: `${join('a', 'talk.pdf')}\n` });
    const pdf = join(folder, 'a/talk.pdf');
    const [plan, flow, sales, solid, ...rest] = pagesOf(pdf);
    expect([plan, flow, solid, rest]).toEqual([
      'The <b>plan</b> Measure Cut',
      '<i>Client</i> Server',
      '',
      [],
    ]);
    expect(sales).toMatch(/Jan.*Feb/);

    expect(pageOf(pdf, 2).find(isRed).share).toBeGreaterThan(0.02);
    expect(pageOf(pdf, 3).find(isGreen).share).toBeGreaterThan(0.1);
    const last = pageOf(pdf, 4);
    expect([last.width, last.height, last.find(isGreen).share]).toEqual([480, 270, 0]);
    expect(last.find(isBlue).x).toBeCloseTo(0.5, 1);
    expect(Math.max(...last.at(1, 1))).toBeLessThan(60);
    // Soft shadows are small images. Only the 3D is one of the whole page.
    const whole = String(tool('pdfimages', '-list', pdf)).matchAll(/^ *(\d+) +\d+ image +480 +270 /gm);
    expect(Array.from(whole, ([, page]) => page)).toEqual(['4']);
    expect((await PDFDocument.load(readFileSync(pdf))).getTitle()).toBe('The <b>plan</b>');
  });

  it("gives each step a page, with the notes under it, in the deck's own shape", async () => {
    // The font is asked for only once its slide shows, and takes longer than the two seconds that Chrome waits to print.
    const slow = await serveSlowly({ '/font': FONT }, 2600);
    const css = `${lateFont(slow)} [data-shown] .late { font: 64px/1 Late; color: #0f0 }`;
    const long = `<Slide key="long" notes={'Line\\n'.repeat(40) + 'Last'}><style>{'${css}'}</style><p className="late">End</p></Slide>`;
    const story = deck(BULLETS + long, 'aspectRatio={4 / 3}').replace(/.*(charts|diagram)';\n/g, '');
    const folder = folderWith({ 'story.tsx': story });
    const { code } = await scenewright(
      folder,
      'export',
      'story.tsx',
      '--format=pdf',
      '--out=talk.pdf',
      '--steps',
      '--notes',
      '--scale=1',
    );
    expect(code).toBe(0);
    const pdf = join(folder, 'talk.pdf');
    expect(pagesOf(pdf)).toEqual([
      'The <b>plan</b> Say why </script><b>',
      'The <b>plan</b> Measure Say why </script><b>',
      'The <b>plan</b> Measure Cut Say why </script><b>',
      `End ${'Line '.repeat(40)}Last`,
    ]);
    const page = pageOf(pdf, 1);
    expect([page.width, page.find(([red]) => red < 60).bottom * page.height > 959]).toEqual([1280, true]);
    expect(page.at(0.99, 965 / page.height)).toEqual([255, 255, 255]);
    expect(Math.max(...page.at(0.99, 955 / page.height))).toBeLessThan(60);
    const last = pageOf(pdf, 4);
    const { top, bottom } = last.find(isGreen);
    expect((bottom - top) * last.height).toBeGreaterThan(150);
  });
});

describe('export --format png', () => {
  it('takes every story of a page, loaded and at rest, and writes only its own files in the folder', async () => {
    const slow = await serveSlowly({
      '/font': FONT,
      '/map.svg': swatch('#ff0000'),
      '/blue.svg': swatch('#0000ff'),
    });
    const folder = folderWith({
      'public/green.svg': swatch('#00ff00'),
      'out/mine.txt': 'mine',
      'precious.png': 'precious',
      'story.tsx': `import { Background, Box, Scene, SceneReel, TextBox, TimeInput } from '@scenewright/core';
        export default <main style={{ transform: 'scale(0.5)' }}>
          <style>{'@keyframes arrive { from { opacity: 0 } } img { animation: arrive 600s }'}</style>
          <style>{'${lateFont(slow)}'}</style>
          <style>{'[data-shown] .late { height: 100%; background: url(${slow}/blue.svg) }'}</style>
          <h1 style={{ height: 2000, background: 'blue' }}>Page</h1>
          <SceneReel height={50} controls>
            <TimeInput duration={0.2} />
            <Scene key="../box"><Background color="#000000" /><Box id="b" color="red" /></Scene>
            <Scene key="image"><TextBox><img src="/green.svg" style={{ width: '50%', height: '100%' }} /></TextBox></Scene>
          </SceneReel>
          <SceneReel height={50} progress={0}>
            <Scene key="image"><Background imageUrl="${slow}/map.svg" /></Scene>
            <Scene key="last"><Background color="#000000" /><TextBox><div className="late" /></TextBox></Scene>
            <Scene key="font"><TextBox><p style={{ font: '16px/80px Late', color: '#00ff00' }}>H</p></TextBox></Scene>
          </SceneReel>
        </main>;`,
    });
    symlinkSync(join(folder, 'precious.png'), join(folder, 'out/last.png'));
    const { code } = await scenewright(
      folder,
      'export',
      'story.tsx',
      '--format=png',
      '--out=out',
      '--size=160x90',
      '--scale=2',
    );
    const names = ['box.png', 'font.png', 'image-2.png', 'image.png', 'last.png'];
    expect([code, listing(join(folder, 'out'))]).toEqual([0, [...names, 'mine.txt']]);
    expect(readFileSync(join(folder, 'precious.png'), 'utf8')).toBe('precious');

    const [box, font, red, image, blue] = names.map(
      (name) => new Picture(readFileSync(join(folder, 'out', name))),
    );
    expect([box!.width, box!.height, box!.at(0.5, 0.99)]).toEqual([320, 180, [0, 0, 0]]);
    expect(box!.find(isRed).x).toBeCloseTo(0.5, 1);
    expect([image!.at(0.25, 0.5), image!.at(0.75, 0.5), image!.find(isRed).share]).toEqual([
      [0, 255, 0],
      [0, 0, 0],
      0,
    ]);
    expect([red!.find(isRed).share, blue!.find(isBlue).share]).toEqual([1, 1]);
    expect(font!.find(isGreen)).toSatisfy(({ top, bottom }) => bottom - top > 0.5);
  });
});
