import { callback, defineElement, definePlugin, number, text, useElementFrame } from '@scenewright/core';
import { useState } from 'react';
import { BoxGeometry, Mesh } from 'three';
import type { Act, ConformanceSuite } from './index.ts';

const amount = () => number({ default: 1, about: 'An amount.' });
const word = () => text({ default: 'one', about: 'A word.' });
const handler = () => callback({ about: 'A handler.' });

const Part = defineElement({ name: 'Part', props: { size: amount(), note: word() } });

/** It sizes its part by `used`, and only copies `copied`. */
const Composite = defineElement({
  name: 'Composite',
  props: { used: amount(), ignored: amount(), ignoredWord: word(), copied: word() },
  expand: (appearances) =>
    appearances.map(({ node, create }) => ({
      ...node,
      children: [
        create({ definition: Part.definition, props: { size: node.props.used, note: node.props.copied } }),
      ],
    })),
});

function ButtonOverlay({ id }) {
  const [props, setProps] = useState();
  useElementFrame(id, setProps);
  return (
    <button style={{ pointerEvents: 'auto' }} onClick={props?.onUsed} value={props?.used}>
      Press
    </button>
  );
}

const Button = defineElement({
  name: 'Button',
  props: { used: word(), ignored: word(), unsteady: word(), onUsed: handler(), onIgnored: handler() },
  overlay: ButtonOverlay,
});

/** It never disposes of its geometry. */
const Leak = defineElement({ name: 'Leak', props: {}, view: async () => ({ default: leakingView }) });

function leakingView(_, root) {
  root.add(new Mesh(new BoxGeometry()));
  return { update() {}, dispose() {} };
}

const press: Act = async ({ page }) => {
  await page.getByText('Press').click();
  return page.getByText('Press').getAttribute('value');
};

let observations = 0;

export default {
  plugin: definePlugin({ name: 'faulty', elements: [Composite, Button, Leak] }),
  cases: [
    { element: Composite, unseen: 'It draws nothing.' },
    {
      element: Button,
      unseen: 'It is pressed.',
      act: press,
      props: { unsteady: { act: async () => observations++ } },
    },
    { element: Leak },
  ],
} satisfies ConformanceSuite;
