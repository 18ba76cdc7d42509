import { bundle } from '@scenewright/testing';
import { expect, it } from 'vitest';
import { compileScenes } from '../server.ts';
import { defineElement } from '../collect/define-element.tsx';
import { isBuiltIn } from './built-in.ts';
import { corePlugin } from './core-plugin.ts';
import { Scene } from './scene.tsx';

it('accepts a built-in element whose module loads after the plugin was made', async () => {
  const plugin = corePlugin();
  expect(plugin.elements.map(({ name }) => name)).not.toContain('Fog');
  const { Fog } = await import('./fog/fog.ts');
  const timeline = await compileScenes(
    <Scene key="a">
      <Fog />
    </Scene>,
    { plugins: [plugin] },
  );
  expect(timeline.diagnostics).toEqual([]);
  expect(isBuiltIn(Fog.definition, 'Fog')).toBe(true);
  expect(isBuiltIn(defineElement({ name: 'Fog', props: {} }).definition, 'Fog')).toBe(false);
});

it('leaves out of a bundle the elements that it does not import, and their views', async () => {
  const files = await bundle(`import { Box, corePlugin, ScrollStory } from '@scenewright/core';
    window.used = [Box, corePlugin, ScrollStory];`);
  const names = Object.keys(files).join();
  expect(names).toContain('primitives-view');
  expect(names).not.toMatch(/read-font|read-svg|particles-view|effects-view|floor-view|motion-view/);
});
