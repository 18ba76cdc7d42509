import { launchBrowser, openPage, sharedData } from '@scenewright/testing';
import { compressedModel, galleryModel } from '@scenewright/testing/models';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folderWith, scenewright, swatch } from '../command-line.fixture.ts';
import { isBlue, isGreen, isRed } from './tools.fixture.ts';

const fox = sharedData('models/Fox-draco.glb');
/** Both need the Draco decoder, and both have orange parts. */
const MODELS = [
  { name: 'robot', model: await compressedModel(galleryModel('robot'), 'draco'), orange: 0.002 },
  { name: 'fox', model: fox && readFileSync(fox), orange: 0.02 },
];

const MARKUP = '</title></script><img class=injected src=x>';

const STORY = `import { Background, Scene, TextBox } from '@scenewright/core';
  import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
  import { Diagram, DiagramEdge, DiagramNode } from '@scenewright/diagram';
  import { Model } from '@scenewright/model';
  import './look.css';
  import own from './own.svg';
  const words = await (await fetch('/words.json')).json();
  // Only a browser has the edge this way round, so the build's layout is of no use and the page needs its worker.
  const [from, to] = typeof window === 'undefined' ? ['a', 'b'] : ['b', 'a'];
  export default <ChartProvider data={{ sales: '/sales.csv' }}>
    <Scene key="text" title="${MARKUP}">
      <Background color="#000000" />
      <TextBox>
        <h1>{words} {'</script><!--<script>'}</h1>
        <img src="/my pictures/50%.svg" /><img srcSet="/blue.svg 1x" /><img src={own} />
        <div className="sheet" /><div style={{ height: 40, background: 'url(/blue.svg)' }} />
      </TextBox>
    </Scene>
    <Scene key="figures">
      <Diagram id="d" w={0.5}><DiagramNode id="a" color="#ff0000" icon="aws:s3" /><DiagramNode id="b" label="${MARKUP}" icon="ui:bolt" /><DiagramEdge from={from} to={to} /></Diagram>
      <Chart id="c" type="bar" x={0.5} w={0.5}><ChartData source="sales" /><ChartAxis axis="x" field="month" /><ChartSeries field="sold" color="#0000ff" /></Chart>
    </Scene>
    <Scene key="model"><Model id="model" src="/model.glb" /></Scene>
  </ChartProvider>;`;

describe('export --format html', () => {
  it("holds a slide's image once", async () => {
    const folder = folderWith({
      'deck.tsx': `import { Image, Slide, SlidePlayer } from '@scenewright/slides';
        export default <SlidePlayer><Slide key="a">Words<Image src="/a.svg" /></Slide></SlidePlayer>;`,
      'public/a.svg': swatch('teal'),
    });
    await scenewright(folder, 'export', 'deck.tsx', '--format=html', '--out', 'deck.html');
    const html = readFileSync(join(folder, 'deck.html'), 'utf8');
    expect(html).toMatch(/id="sw-static".*>Words</s);
    expect(html.split(btoa(swatch('teal')))).toHaveLength(2);
  });

  it.for(MODELS)(
    'plays from disk, alone and offline, with its fonts, images, data, icons, workers and decoders, and markup as text ($name)',
    async ({ model, orange }, { skip }) => {
      if (!model) return skip();
      const source = folderWith({
        'story.tsx': STORY,
        'look.css': '.sheet { height: 40px; background: url(/green.svg) }',
        'own.svg': swatch('gray') + ' '.repeat(5000),
        'public/my pictures/50%.svg': swatch('gray'),
        'public/blue.svg': swatch('#0000ff'),
        'public/green.svg': swatch('#00ff00'),
        'public/words.json': '"Fetched"',
        'public/sales.csv': `month,sold\n${MARKUP},3\nFeb,5\n`,
        'public/model.glb': model,
      });
      const file = join(folderWith({}), 'story.html');
      expect(await scenewright(source, 'export', 'story.tsx', '--format=html', '--out', file)).toMatchObject({
        code: 0,
        stderr: '',
      });

      const browser = await launchBrowser();
      onTestFinished(() => browser.close());
      const { href } = pathToFileURL(file);
      const requests: string[] = [];
      let workers = 0;
      const page = await openPage(browser, href, {
        viewport: { width: 480, height: 270 },
        offline: true,
        before: (page) =>
          Promise.resolve(
            page.on('request', (request) => requests.push(request.url())).on('worker', () => workers++),
          ),
      });
      const share = (matches: (color: number[]) => boolean) =>
        expect.poll(async () => (await page.picture()).find(matches).share);

      expect(await page.locator('.sw-box h1').textContent()).toBe('Fetched </script><!--<script>');
      await share(isGreen).toBeGreaterThan(0.1);
      await share(isBlue).toBeGreaterThan(0.1);
      expect(await page.evaluate('[...document.images].map((image) => image.naturalWidth)')).toEqual([
        8, 8, 8,
      ]);

      await page.evaluate('location.hash = "figures"');
      await share(isRed).toBeGreaterThan(0.01);
      await page.evaluate('location.hash = "model"');
      await share(isBlue).toBe(0);
      await share(
        ([red, green, blue]) => red! > 120 && red! > green! && green! > blue! * 1.3,
      ).toBeGreaterThan(orange);

      const fonts =
        '[...new Set([...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family.replaceAll(`"`, "")))]';
      expect(await page.evaluate(fonts)).toEqual(['Inter Variable', 'Scenewright Inter']);
      expect(workers).toBeGreaterThanOrEqual(2);
      expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([href]);
      expect(page.problems).toEqual([]);

      const scriptless = await openPage(browser, href, { javaScriptEnabled: false });
      for (const shown of [page, scriptless]) {
        expect([await shown.title(), await shown.locator('.injected').count()]).toEqual([MARKUP, 0]);
      }
      for (const holder of ['li', 'tr'])
        expect(await page.locator(holder, { hasText: MARKUP }).count(), holder).toBeGreaterThan(0);
      expect(await scriptless.locator('.sw-static-figures').textContent()).toContain('</title></script>');
    },
  );
});
