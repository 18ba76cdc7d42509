import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, scenewright } from '../command-line.fixture.ts';
import { useSiteVisits } from './visit.fixture.ts';

const visit = useSiteVisits();

it('ships the rows that a chart uses, and fetches its file only when a viewer asks for others', async () => {
  const folder = folderWith({
    'public/sales.csv': `shop,month,sold\n${Array.from({ length: 50 }, (_, shop) => `s${shop},May,${shop + 700}`).join('\n')}`,
    'story.tsx': `import { Scene, TextBox } from '@scenewright/core';
      import { Chart, ChartAxis, ChartData } from '@scenewright/charts';
      import { useState } from 'react';
      export default function Story() {
        const [shop, setShop] = useState('s1');
        return <Scene key="a">
          <TextBox><button onClick={() => setShop('s2')}>Next shop</button></TextBox>
          <Chart id="c" data="/sales.csv"><ChartData filter={{ shop }} /><ChartAxis axis="x" field="month" /><ChartAxis axis="y" field="sold" /></Chart>
        </Scene>;
      }`,
  });
  expect(await scenewright(folder, 'build', 'story.tsx', '--no-posters')).toMatchObject({
    code: 0,
    stderr: '',
  });
  const { page, requests } = await visit(join(folder, 'dist'));
  const fetches = () => requests.filter((path) => path.endsWith('sales.csv')).length;
  await page.locator('#root td', { hasText: '701' }).waitFor({ state: 'attached' });
  expect(fetches()).toBe(0);
  await page.locator('#root button', { hasText: 'Next shop' }).dispatchEvent('click');
  await page.locator('#root td', { hasText: '702' }).waitFor({ state: 'attached' });
  expect(fetches()).toBe(1);
});
