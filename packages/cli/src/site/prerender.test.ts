import { Picture } from '@scenewright/testing';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, scenewright, swatch, type Files } from '../command-line.fixture.ts';
import { BASE, useSiteVisits } from './visit.fixture.ts';

const visit = useSiteVisits();

async function built(files: Files): Promise<string> {
  const folder = folderWith(files);
  expect(await scenewright(folder, 'build', 'story.tsx', '--no-posters')).toMatchObject({
    code: 0,
    stderr: '',
  });
  return join(folder, 'dist');
}

describe('a built page', () => {
  it("has every scene's text and figures with JavaScript off, and never shows them with it on", async () => {
    const site = await built({
      'public/logo.svg': swatch('red'),
      'story.tsx': `import { Background, Scene, TextBox } from '@scenewright/core';
        import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
        import { Diagram, DiagramNode } from '@scenewright/diagram';
        import { lazy, Suspense } from 'react';
        const Late = lazy(async () => ({ default: () => <p>Loaded late</p> }));
        export default <ChartProvider data={{ sales: [{ month: 'Jan', sold: 3 }, { month: 'Feb', sold: 5 }] }}>
          <Scene key="a">
            <Background color="#ffffff" />
            <TextBox><h1>{'Tom & <b>Jerry</b>'}</h1><p>{'A "chase" </script>'}</p><img src="/logo.svg" /></TextBox>
            <Diagram id="d" description={'"><b>'}><DiagramNode id="n" label="</svg><b>" icon="ui:bolt" /></Diagram>
          </Scene>
          <Scene key="secret" enabled={false}><TextBox>Secret</TextBox></Scene>
          <Scene key="b">
            <Background color="#000000" />
            <TextBox><section><Suspense><Late /></Suspense></section></TextBox>
            <Diagram id="d" w={0.5}><DiagramNode id="n" label="Again" icon="ui:bolt" /></Diagram>
            <Chart id="c" type="bar" x={0.5} w={0.5}><ChartData source="sales" /><ChartAxis axis="x" field="month" /><ChartSeries field="sold" /></Chart>
          </Scene>
        </ChartProvider>;`,
    });
    const { page, html, requests } = await visit(site, { javaScriptEnabled: false });
    const [first, second] = await page.locator('.sw-scene-text').all();
    expect(await page.title()).toBe('Tom & <b>Jerry</b>');
    expect(await page.locator('meta[name=description]').getAttribute('content')).toBe('A "chase" </script>');
    expect(await first!.locator('h1, p, text').allTextContents()).toEqual([
      'Tom & <b>Jerry</b>',
      'A "chase" </script>',
      '</svg><b>',
    ]);
    expect(await first!.locator('.sw-static-figures').getAttribute('aria-label')).toBe('"><b>');
    expect(await second!.locator('p, [data-kind=node] text').allTextContents()).toEqual([
      'Loaded late',
      'Again',
    ]);
    expect(await second!.locator('[data-kind=bar]').count()).toBe(2);
    expect(html).not.toContain('Secret');
    expect(requests).toContain(`${BASE}logo.svg`);
    const ids = Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id);
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids).toEqual(expect.arrayContaining(Array.from(html.matchAll(/url\(#(.+?)\)/g), ([, id]) => id)));

    // One under another, none clipped, and dark on the light scene.
    let bottom = 0;
    for (const part of await page.locator('#sw-static :is(h1, p, .sw-static-figures)').all()) {
      const box = (await part.boundingBox())!;
      expect([box.y >= bottom, box.height > 15, box.width > 300]).toEqual([true, true, true]);
      bottom = box.y + box.height;
    }
    const picture = await page.picture();
    expect(picture.at(0.01, 0.01)).toEqual([255, 255, 255]);
    expect(picture.find(([red]) => red < 60).top).toBeLessThan(0.25);

    let release = () => undefined as unknown;
    const released = new Promise((resolve) => (release = () => resolve(undefined)));
    let seenBeforeScripts: boolean | undefined;
    const live = await visit(site, {
      async before(page) {
        await page.route('**/*.js', (route) => released.then(() => route.continue()));
        const heading = page.locator('#sw-static h1');
        void heading.waitFor({ state: 'attached' }).then(async () => {
          seenBeforeScripts = await heading.isVisible();
          release();
        });
      },
    });
    await live.page.locator('.sw-box[data-shown] h1').waitFor();
    await live.page.locator('[data-sw-first]').waitFor({ state: 'detached' });
    expect([seenBeforeScripts, await live.page.locator('h1').count(), live.page.problems]).toEqual([
      false,
      1,
      [],
    ]);
    expect(await live.page.evaluate('getComputedStyle(document.querySelector(".sw-stage")).position')).toBe(
      'sticky',
    );
  });

  it("shows all of a deck's steps and none of its notes, under the story's own title and description", async () => {
    const site = await built({
      'story.tsx': `import { BulletList, Slide, SlidePlayer, TitleBodyLayout, TitleLayout } from '@scenewright/slides';
        export default <>
          <title>Own title</title><meta name="description" content="Own & only" />
          <SlidePlayer>
            <Slide key="a" notes="Private"><TitleLayout title="Hello" /></Slide>
            <Slide key="b"><TitleBodyLayout title="Plan"><BulletList animateEntrance items={['Measure', 'Cut']} /></TitleBodyLayout></Slide>
          </SlidePlayer>
        </>;`,
    });
    const { page, html } = await visit(site, { javaScriptEnabled: false });
    expect((await page.locator('body').innerText()).split(/\s+/).filter(Boolean)).toEqual([
      'Hello',
      'Plan',
      'Measure',
      'Cut',
    ]);
    expect(html.match(/<title>.*?<|name="description"[^>]*|Private/g)).toEqual([
      '<title>Own title<',
      'name="description" content="Own &#38; only"',
    ]);
    const item = await page.locator('#sw-static').getByText('Cut').screenshot();
    expect(new Picture(item).find(([red]) => red > 180).share).toBeGreaterThan(0);
  });
});
