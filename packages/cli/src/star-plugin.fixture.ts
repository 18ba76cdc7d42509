import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from './command-line.fixture.ts';

const DECLARATIONS = `import { asset, color, defineElement, definePlugin, number, reference, text, vector3 } from '@scenewright/core';

export const factsLoader = {
  load: async (url, bytes) => (await import('./read-facts.js')).readFacts(await bytes()),
  imports: () => ['./read-facts.js'],
};

export const Star = defineElement({
  name: 'Star',
  plugin: () => starPlugin(),
  props: {
    position: vector3({ default: [0, 0, 0], about: 'Its centre.' }),
    radius: number({ default: 1, min: 0, about: 'From the centre to a point.' }),
    color: color({ default: 'gold', about: 'Its colour.' }),
    facts: asset({ loader: factsLoader, extensions: ['.star'], about: 'A file that says how large it is.' }),
  },
  view: () => import('./star-view.js'),
  imports: ['./star-view.js'],
  starter: { write: ({ id }) => ({ name: 'Star', props: { id, radius: 0.5 } }) },
});

export const Constellation = defineElement({
  name: 'Constellation',
  plugin: () => starPlugin(),
  props: {
    brightest: reference({ required: true, about: 'The id of its brightest star.' }),
    name: text({ required: true, suggestions: ['Orion', 'Lyra'], about: 'What it is called.' }),
  },
});

const checkFiles = () => import('./check-facts.js');

export const starPlugin = () =>
  definePlugin({ name: 'stars', package: '@acme/stars', elements: [Star, Constellation], checkFiles });
`;

const VIEW = `import { nearestState, readLinearColor } from '@scenewright/core';
import { Mesh, MeshBasicMaterial, OctahedronGeometry } from 'three';
import { factsLoader, Star } from './index.js';

const { slots } = Star.definition;

export default function starView(stage, root) {
  const geometry = new OctahedronGeometry();
  const stars = [];
  return {
    update(elements, { values, mix }) {
      while (stars.length < elements.length) {
        stars.push(new Mesh(geometry, new MeshBasicMaterial({ name: 'star-material', transparent: true })));
        root.add(stars.at(-1));
      }
      stars.forEach((star, index) => {
        const at = elements[index]?.offset;
        star.visible = at !== undefined && values[at] > 0;
        if (!star.visible) return;
        const { facts } = nearestState(elements[index], mix).props;
        const size = (facts && stage.assets.get(facts, factsLoader)) || 1;
        star.position.fromArray(values, at + slots.position);
        star.scale.setScalar(values[at + slots.radius] * size);
        star.material.opacity = values[at] * readLinearColor(values, at + slots.color, star.material.color);
      });
    },
    dispose() {
      geometry.dispose();
      for (const star of stars) star.material.dispose();
    },
  };
}
`;

const CHECK = `import { factsLoader } from './index.js';

export default async function checkFacts({ segments }, report) {
  for (const { url, loader, state } of segments.flatMap(({ assets }) => assets)) {
    if (loader !== factsLoader) continue;
    const facts = await (await fetch(url)).text();
    if (facts === 'throw') throw new Error('it is too bright to look at');
    if (!facts.startsWith('size '))
      report({ code: 'not-a-star', message: url + ' gives no size.', fix: 'Start it with "size".' }, state);
  }
}
`;

/** A project whose one dependency is somebody else's plugin, written on the public contract alone. */
export const STAR_PROJECT: Files = {
  'package.json': JSON.stringify({ type: 'module', dependencies: { '@acme/stars': 'file:stars' } }),
  'stars/package.json': JSON.stringify({
    name: '@acme/stars',
    type: 'module',
    exports: './index.js',
    scenewright: { plugin: 'starPlugin' },
  }),
  'stars/index.js': DECLARATIONS,
  'stars/star-view.js': VIEW,
  'stars/read-facts.js': `export const readFacts = (bytes) => Number(new TextDecoder().decode(bytes).replace(/^size /, ''));`,
  'stars/check-facts.js': CHECK,
  'public/vega.star': 'size 2',
  'public/notes.txt': 'Not a star.',
};

/** Links the plugin into the project, as `npm install` does for a `file:` dependency. */
export function installStars(folder: string): string {
  mkdirSync(join(folder, 'node_modules/@acme'), { recursive: true });
  symlinkSync(join(folder, 'stars'), join(folder, 'node_modules/@acme/stars'), 'junction');
  return folder;
}

/** What the plugin's author writes to run the conformance suite on it. */
export const STAR_SUITE: Files = {
  'conformance.fixture.js': `import { createElement, Fragment } from 'react';
import { Constellation, Star, starPlugin } from '@acme/stars';

export default {
  plugin: starPlugin(),
  cases: [
    { element: Star, props: { facts: { value: '/vega.star' } } },
    {
      element: Constellation,
      base: { brightest: 'vega', name: 'Lyra' },
      props: { brightest: { value: 'deneb' } },
      wrap: (element) =>
        createElement(Fragment, null, createElement(Star, { id: 'vega' }), createElement(Star, { id: 'deneb' }), element),
      unseen: 'It only names its stars.',
    },
  ],
};
`,
  'conformance.test.js': `import { describeConformance } from '@scenewright/conformance';

await describeConformance(new URL('./conformance.fixture.js', import.meta.url), {
  files: { '/vega.star': 'size 2' },
});
`,
};

/** Links the built suite and its peers into the project. */
export function installSuite(folder: string): string {
  const suite = join(import.meta.dirname, '../../conformance');
  const link = (target: string, name: string) =>
    symlinkSync(realpathSync(target), join(folder, 'node_modules', name), 'junction');
  mkdirSync(join(folder, 'node_modules/@scenewright'));
  link(suite, '@scenewright/conformance');
  for (const name of ['@scenewright/core', 'react', 'react-dom', 'three', 'vitest']) {
    link(join(suite, 'node_modules', name), name);
  }
  return folder;
}
