import { Scene, SceneReel, TextBox } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { parse } from 'node-html-parser';
import { expect, it } from 'vitest';
import { LAPTOP, PHONE } from './compile-story.ts';
import { layOutFirstScene } from './first-scene.ts';

const page = (
  <SceneReel>
    <Scene key="only">
      <TextBox behind scale={2} rotation={0.5} portrait={{ behind: false, blur: 3 }}>
        Halo
      </TextBox>
    </Scene>
  </SceneReel>
);

const MARKUP = `<div>
  <section class="sw-scene-text"><div data-sw-hints='{"content":{}}'>Halo</div></section>
  <div class="sw-background"></div><div class="sw-canvas"></div><div class="sw-overlay"></div>
</div>`;

it('lays out a box of the first scene behind the poster or before it, scaled, turned and blurred', async () => {
  const wide = await compileScenes(page, { viewport: LAPTOP });
  const tall = await compileScenes(page, { viewport: PHONE });
  const html = parse(await layOutFirstScene(MARKUP, [{ wide, tall }]));
  const [behind, front] = html.querySelectorAll('.sw-box');
  expect([behind, front].map((box) => Boolean(box.closest('.sw-background')))).toEqual([true, false]);
  expect(behind.getAttribute('style')).toContain('--sw-wide-transform:scale(2) rotate(-0.5rad)');
  expect(behind.getAttribute('style')).not.toContain('--sw-tall');
  expect(front.getAttribute('style')).toContain('--sw-tall-filter:blur(3px)');
});
