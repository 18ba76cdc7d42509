import { describe, expect, it } from 'vitest';
import { defineElement, definePlugin, regionProps, viewDefinition, type StoryNode } from './index.ts';
import { at, box, codesOf, compile, fog, pacing, plugin, scene, track, writer } from './story.fixture.ts';

const Panel = defineElement({ name: 'Panel', props: regionProps });
const [panel, view] = [writer(Panel), writer(viewDefinition)];

const story = (...scenes: StoryNode[][]) =>
  compile(
    scenes.map((elements, index) =>
      scene(`s${index}`, { transition: 'crossfade' }, pacing({ ease: 'none' }), ...elements),
    ),
    { plugins: [plugin, definePlugin({ name: 'panels', elements: [Panel] })] },
  );

describe('View', () => {
  it('makes its children’s regions relative to its own, at any depth', async () => {
    const inner = view({ y: 0.5, h: 0.5 }, panel({ id: 'deep', x: () => 0.5, w: 0.25 }));
    const timeline = await story([view({ x: 0.5, w: 0.5, h: 0.5 }, panel({ id: 'whole' }), inner)]);
    expect(at(timeline, 0).get('whole')).toEqual({ presence: 1, x: 0.5, y: 0, w: 0.5, h: 0.5 });
    expect(at(timeline, 0).get('deep')).toEqual({ presence: 1, x: 0.75, y: 0.25, w: 0.125, h: 0.25 });
    expect(codesOf(timeline)).toEqual([]);
  });

  it('lets a child move between views, through points of the new one', async () => {
    const timeline = await story(
      [panel({ id: 'it' })],
      [view({ x: 0.5, w: 0.5, h: 0.5 }, panel({ id: 'it', via: [{ h: 0.2 }] }))],
    );
    expect(at(timeline, 0.5).get('it')).toMatchObject({ x: 0.25, w: 0.75, h: expect.closeTo(0.1) as number });
  });

  it('puts its id before its children’s', async () => {
    const timeline = await story(['left', 'right'].map((id) => view({ id }, view({}, panel({ id: 'it' })))));
    expect(at(timeline, 0).ids()).toEqual(['left/it', 'right/it']);
  });

  it('passes on its timing, stagger and entrance', async () => {
    const props = { h: 0.5, timing: { end: 0.5 }, stagger: 1, enter: { y: 0.4 } };
    const timeline = await story([], [view(props, panel({ id: 'a' }), view({}, panel({ id: 'b', y: 0.5 })))]);
    expect(track(timeline, 'a', 'presence', [0.125, 0.25])).toEqual([0.5, 1]);
    expect(track(timeline, 'b', 'presence', [0.25, 0.375])).toEqual([0, 0.5]);
    expect(track(timeline, 'b', 'y', [0.375, 0.5])).toEqual([0.45, 0.25]);
  });

  it('says so of a child that it cannot place', async () => {
    const timeline = await story([view({ hover: { x: 1 } }, box({ id: 'it' }), fog())]);
    expect(codesOf(timeline)).toEqual(['unused-prop', 'no-region', 'wrong-parent']);
    expect(at(timeline, 0).ids()).toEqual(['it']);
  });
});
