import { Background, Scene, type Diagnostic } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { ComponentProps } from 'react';
import { expect, it } from 'vitest';
import type { Drawing, Mark } from './index.ts';
import { sceneToSvg, type SceneToSvgOptions } from './server.ts';
import { plugins, Sketch } from './sketch.fixture.tsx';

const bounds = { x: 0, y: 0, width: 20, height: 10 };
const viewport = { width: 400, height: 400 };

async function svgOf(
  marks: Mark[],
  options: SceneToSvgOptions = {},
  background: ComponentProps<typeof Background> = {},
  more: Partial<Drawing> = {},
) {
  const drawing = { bounds, items: [{ id: 's/"a"', kind: 'node', marks }], ...more };
  const scene = (
    <Scene key="s">
      <Background {...background} />
      <Sketch id="s" x={0.5} w={0.5} drawing={drawing} />
    </Scene>
  );
  return sceneToSvg(await compileScenes(scene, { plugins, viewport }), { viewport, font: false, ...options });
}

const label: Mark = { type: 'text', x: 0, y: 0, size: 1, fill: 0xff, text: '</script><b>&\u0001' };

it('writes an item as one group, fitted to the region in the viewport’s pixels, with its text escaped', async () => {
  const svg = await svgOf([{ type: 'box', x: 10, y: 5, width: 20, height: 10, fill: 0x123456ff }, label]);
  expect(svg).toContain(
    '<g data-id="s/&quot;a&quot;" data-kind="node"><rect x="200" y="150" width="200" height="100" fill="#123456"/><text',
  );
  expect(svg).toContain('>&lt;/script&gt;&lt;b&gt;&amp;\ufffd</text>');
});

it('escapes its title', async () => {
  const timeline = await compileScenes(<Scene key="s" title="</title><b>&" />, { plugins, viewport });
  expect(await sceneToSvg(timeline, { viewport, font: false })).toContain(
    '<title>&lt;/title&gt;&lt;b&gt;&amp;</title>',
  );
});

it('starts a path with its whole drawn length, and puts the arrowhead on its tip', async () => {
  const svg = await svgOf([
    {
      type: 'path',
      points: [0, 0, 10, 0, 10, 10],
      drawn: 0.75,
      width: 0.2,
      stroke: 0xff,
      arrowEnd: 'filled',
    },
  ]);
  expect(Array.from(svg.matchAll(/ d="([^"]*)"/g), ([, d]) => d)).toEqual([
    'M200,150L300,150L300,200',
    'M200,150L300,150L300,189.6',
    'M300,200L295.5,190L304.5,190Z',
  ]);
});

it('embeds icons and only the parts of the font that it uses', async () => {
  const icon = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const load = async () => new TextEncoder().encode(icon).buffer;
  const svg = await svgOf(
    [
      { type: 'icon', x: 0, y: 0, size: 1, src: '/i.svg' },
      { ...label, text: 'aЖ' },
    ],
    { load, font: true },
  );
  expect(svg).toContain(`href="data:image/svg+xml;base64,${btoa(icon)}"`);
  expect(svg.match(/@font-face/g)).toHaveLength(2);
});

it('names an icon that cannot be read', async () => {
  const marks: Mark[] = [{ type: 'icon', x: 0, y: 0, size: 1, src: '/i.svg' }];
  const load = async () => new TextEncoder().encode('<!doctype html><svg >').buffer;
  await expect(svgOf(marks, { load })).rejects.toThrow('"/i.svg" could not be loaded: it is not an image');
  const problems: Diagnostic[] = [];
  expect(await svgOf(marks, { load, onProblem: (problem) => problems.push(problem) })).not.toContain(
    '<image',
  );
  expect(problems).toMatchObject([{ code: 'asset-failed', sceneId: 's' }]);
});

it('carries over the background’s gradient', async () => {
  const svg = await svgOf([], {}, { gradient: 'linear-gradient(to right, red, rgb(0, 255, 0), blue 80%)' });
  expect(svg).toContain(
    'x1="0" y1="200" x2="400" y2="200"><stop offset="0" stop-color="#ff0000" stop-opacity="1"/><stop offset="0.4" stop-color="#00ff00"',
  );
  expect(await svgOf([], {}, { gradient: 'radial-gradient(50% 25% at top, red, blue)' })).toContain(
    'matrix(200 0 0 100 200 0)',
  );
});

it('puts a light figure on a panel in a dark scene, and not in a light one', async () => {
  expect(await svgOf([], {}, { color: 'black' }, { backdrop: 0xffffffff })).toContain('data-kind="panel"');
  expect(await svgOf([], {}, { color: '#eee' }, { backdrop: 0xffffffff })).not.toContain('data-kind="panel"');
});
