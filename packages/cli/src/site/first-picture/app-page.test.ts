import { expect, it } from 'vitest';
import type { Preparation } from '../../jobs/prepare.ts';
import { withFirstPicture } from './app-page.ts';
import { NO_PICTURES } from './draw-posters.ts';

it('ranks the player’s layers among those of an app’s sheets, ahead of every style', () => {
  const story = { prerendered: { styles: '<style>ours</style>', firstScene: 'Hello' } } as Preparation;
  const { html } = withFirstPicture(
    {
      html: '<style>@layer tokens;</style><link rel="stylesheet" href="/docs/a%20b.css"><div data-scenewright-first-scene></div>',
      stories: [story],
      files: new Map([['a b.css', { contents: '@layer reset, utilities; @layer utilities{@layer base{}}' }]]),
      base: '/docs/',
      root: '/docs/',
    },
    NO_PICTURES,
  );
  expect(html).toMatch(
    /^<style data-sw-layers>@layer scenewright-text,tokens,reset,scenewright;<\/style><style>ours/,
  );
});
