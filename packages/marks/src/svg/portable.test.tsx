import { Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { measureText, type Mark } from '../index.ts';
import { sceneToSvg, type SceneToSvgOptions } from '../server.ts';
import { plugins, Sketch } from '../sketch.fixture.tsx';

const viewport = { width: 400, height: 100 };

/** One unit is one pixel. */
async function svgOf(marks: Mark[], options: SceneToSvgOptions = {}): Promise<string> {
  const drawing = { bounds: { x: 0, y: 0, ...viewport }, items: [{ id: 's/a', kind: 'node', marks }] };
  const scene = (
    <Scene key="s">
      <Sketch id="s" drawing={drawing} />
    </Scene>
  );
  return sceneToSvg(await compileScenes(scene, { plugins, viewport }), { viewport, ...options });
}

const halo = { color: 0x000000ff, radius: 8 };
const box: Mark = {
  type: 'box',
  x: 200,
  y: 50,
  width: 80,
  height: 40,
  fill: 0xff0000ff,
  glow: halo,
  shadow: halo,
};

it('makes shadows and glows of the filters that SVG 1.1 has, with the box itself on top', async () => {
  const svg = await svgOf([box]);
  expect([...new Set(svg.match(/(?<=<)fe\w+/g))].sort().join(' ')).toBe(
    'feComposite feFlood feGaussianBlur feMerge feMergeNode feOffset',
  );
  expect(svg).toContain('<feMergeNode in="SourceGraphic"/></feMerge>');
});

it.skipIf(spawnSync('rsvg-convert', ['--version']).error)(
  'shows a box with a shadow, and dots, in librsvg',
  async () => {
    const render = async (marks: Mark[]) => spawnSync('rsvg-convert', { input: await svgOf(marks) }).stdout;
    const blank = await render([]);
    const dots: Mark = { type: 'dots', points: [50, 50, 10], fills: [0xff0000ff] };
    for (const mark of [box, dots]) expect((await render([mark])).equals(blank)).toBe(false);
  },
);

it.each([400, 600] as const)(
  'draws text of weight %i as paths, as wide as it was measured',
  async (weight) => {
    const text = {
      type: 'text',
      x: 200,
      y: 50,
      size: 20,
      weight,
      fill: 0xff,
      text: 'Hill <&> Łódź Мир',
    } as const;
    const svg = await svgOf([text], { outlines: true });
    expect(svg).not.toMatch(/<text|@font-face/);
    const d = /<path d="([^"]+)"[^>]* aria-label="Hill &lt;&amp;&gt; Łódź Мир"/.exec(svg)![1]!;
    const xs = d
      .match(/-?[\d.]+/g)!
      .map(Number)
      .filter((_, at) => at % 2 === 0);
    const half = measureText(text.text, text) / 2;
    expect(Math.abs(Math.min(...xs) - (200 - half))).toBeLessThan(3);
    expect(Math.abs(Math.max(...xs) - (200 + half))).toBeLessThan(3);
  },
);

it('leaves as text what its fonts lack', async () => {
  const svg = await svgOf([{ type: 'text', x: 0, y: 0, size: 20, fill: 0xff, text: 'API 東京' }], {
    outlines: true,
  });
  expect(svg).toMatch(/@font-face.*>API 東京<\/text>/s);
});
