import { describe, expect, it } from 'vitest';
import { asset, defineElement, number, readElement, vector3 } from '../index.ts';
import { at, box, compile, scene, writer } from '../story.fixture.ts';

const props = {
  size: number({ default: 1, about: 'Its size.' }),
  position: vector3({ default: [0, 0, 0], about: 'Its centre.' }),
  src: asset({ loader: { load: async () => 0 }, about: 'Its file.' }),
};

/** A `Dial` with these hooks, and a sound box, in each of some scenes. */
function compileDial(hooks, sceneIds = ['a']) {
  const dial = writer(defineElement({ name: 'Dial', props, ...hooks }));
  const scenes = sceneIds.map((id) => scene(id, {}, dial({ id: 'dial' }), box({ id: 'good' })));
  return compile(scenes, { inferPlugins: true });
}

function expectOneError({ diagnostics }, text, sceneId = 'a') {
  expect(diagnostics).toMatchObject([
    { code: 'element-threw', severity: 'error', sceneId, elementId: 'dial' },
  ]);
  expect(diagnostics[0].message).toContain('Dial "dial"');
  expect(diagnostics[0].message).toContain(text);
}

function withCycle(node) {
  const loop = { ...node, children: [] };
  loop.children.push(loop);
  return loop;
}

describe.each([
  ['at once', (result) => result],
  ['in a promise', (result) => Promise.resolve(result)],
])('a malformed expansion, given %s', (_, deliver) => {
  it.each([
    ['gave undefined; expected a list with one entry for each of its scenes', () => undefined],
    ['gave { length: 1 }; expected a list', () => ({ length: 1 })],
    ['gave []; expected an element node', () => [[]]],
    ['gave null; expected an element node', () => [null]],
    ['gave "box"; expected an element node', () => ['box']],
    ['gave a Promise; expected an element node', (node) => [Promise.resolve(node)]],
    ['expected an element node', (node) => [{ ...node, children: undefined }]],
    ['expected an element node', (node) => [{ ...node, props: null }]],
    ['undefined among the children of Dial; expected', (node) => [{ ...node, children: [undefined] }]],
    ['among the children of Dial; expected', (node) => [{ ...node, children: [box({ id: 'unread' })] }]],
    ['null among the children', (node) => [{ ...node, children: [{ ...node, children: [null] }] }]],
    ['Dial position=3; expected', (node) => [{ ...node, props: { ...node.props, position: 3 } }]],
    ['Dial size="big"; expected', (node) => [{ ...node, enter: { size: 'big' } }]],
    ['Dial src=3; expected', (node) => [{ ...node, props: { ...node.props, src: 3 } }]],
    ['nested more than 64 deep', (node) => [withCycle(node)]],
  ])('is left out, and the rest plays: %s (%#)', async (text, resultFor) => {
    const timeline = await compileDial({ expand: ([{ node }]) => deliver(resultFor(node)) });
    expectOneError(timeline, text);
    expect(at(timeline, 0).ids()).toEqual(['good']);
  });

  it('is left out only of the scene whose entry is wrong', async () => {
    const timeline = await compileDial({ expand: ([{ node }]) => deliver([node, null]) }, ['a', 'b']);
    expectOneError(timeline, 'gave null', 'b');
    expect([at(timeline, 0).ids(), at(timeline, 0, 1).ids()]).toEqual([['dial', 'good'], ['good']]);
  });

  it.each([1, 3])(
    'keeps the entries that have a scene, with a warning, when it has %i for 2',
    async (length) => {
      const timeline = await compileDial({ expand: ([{ node }]) => deliver(Array(length).fill(node)) }, [
        'a',
        'b',
      ]);
      const message = expect.stringContaining(`Dial "dial": its expand gave a list of ${length}; expected 2`);
      expect(timeline.diagnostics).toMatchObject([
        { code: 'expansion-length', severity: 'warning', message },
      ]);
      expect(at(timeline, 0).ids()).toEqual(['dial', 'good']);
    },
  );
});

const rejecting = () => Promise.reject(new Error('late'));

it.each([
  ['gave undefined; expected an object of its props', () => undefined],
  ['gave null', () => null],
  ['gave []', () => []],
  ['gave a promise', rejecting],
  ['gave no size; expected all of its props', () => ({})],
  ['gave Dial size=NaN', (values) => ({ ...values, size: NaN })],
  ['gave Dial position=null', (values) => ({ ...values, position: null })],
  ['report was given "odd"; expected { code, message, fix }', (values, _, report) => (report('odd'), values)],
])('leaves out an element whose normalize %s', async (text, normalize) => {
  const timeline = await compileDial({ normalize });
  expectOneError(timeline, text);
  expect(at(timeline, 0).ids()).toEqual(['good']);
});

const problem = { code: 'odd', message: 'it is odd.', fix: 'Even it.' };

it.each([
  ['check gave a promise', { check: rejecting }],
  ['expected problems to be passed to context.report', { check: () => problem }],
  ['expected problems to be passed to context.report', { check: () => [problem] }],
  ['derive gave a promise', { derive: rejecting }],
  ['derive gave "text"; expected an object of values', { derive: () => 'text' }],
  ['derive gave [1]', { derive: () => [1] }],
  ['could not be derived: ', { derive: (values) => values.no.such }],
])('keeps an element as it is, and says "%s" (%#)', async (text, hooks) => {
  const timeline = await compileDial(hooks);
  expectOneError(timeline, text);
  expect(at(timeline, 0).get('dial')).toEqual({ presence: 1, size: 1, position: [0, 0, 0] });
  expect(timeline.diagnostics).toHaveLength(1);
});

it('accepts what a short arrow function returns by the way', async () => {
  expect((await compileDial({ check: () => false, derive: () => undefined })).diagnostics).toEqual([]);
});

it('reports once a derive that fails only while playing', async () => {
  const timeline = await compileDial({ derive: (_, { mix }) => (mix > 0 ? 7 : {}) }, ['a', 'b']);
  expect(timeline.diagnostics).toEqual([]);
  const diagnostics = [];
  const sampler = timeline.createSampler((diagnostic) => diagnostics.push(diagnostic));
  for (const progress of [0.1, 0.2])
    expect(readElement(sampler.sample(progress), timeline.elementsAt(0)[0])).toMatchObject({ size: 1 });
  expectOneError({ diagnostics }, 'derive gave 7');
});
