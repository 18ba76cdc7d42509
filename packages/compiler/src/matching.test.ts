import { describe, expect, it } from 'vitest';
import {
  at,
  box,
  compile,
  fog,
  group,
  lamp,
  lighting,
  loader,
  pacing,
  scene,
  track,
} from './story.fixture.ts';

const linear = pacing({ ease: 'none' });
const fade = { transition: 'crossfade' };

describe('matching', () => {
  it('moves an id that both scenes have, and fades those that only one has', async () => {
    const timeline = await compile([
      scene('a', fade, linear, box({ id: 'old' }), box({ id: 'kept', x: 2 })),
      scene('b', fade, box({ id: 'kept', x: 10 }), box({ id: 'new' })),
    ]);
    const frame = at(timeline, 0.25);
    expect(frame.get('kept')).toMatchObject({ presence: 1, x: 4 });
    expect(frame.get('old')?.presence).toBe(0.75);
    expect(frame.get('new')?.presence).toBe(0.25);
    expect(at(timeline, 0).ids()).toEqual(['old', 'kept']);
    expect(at(timeline, 0, 1).ids()).toEqual(['kept', 'new']);
  });

  it('matches at any depth by the full id', async () => {
    const nest = (outer: string, x: number) =>
      group({ id: outer }, group({ id: 'mid' }, box({ id: 'leaf', x })));
    const timeline = await compile([
      scene('a', fade, linear, nest('kept', 0), nest('old', 0)),
      scene('b', fade, nest('new', 8), nest('kept', 8)),
    ]);
    const frame = at(timeline, 0.5);
    expect(frame.get('kept/mid/leaf')).toMatchObject({ presence: 1, x: 4 });
    expect(frame.get('old/mid/leaf')).toMatchObject({ presence: 0.5, x: 0 });
    expect(frame.get('new/mid/leaf')).toMatchObject({ presence: 0.5, x: 8 });
    expect(frame.get('leaf')).toBeUndefined();
  });

  it('never pairs elements by position', async () => {
    const timeline = await compile([scene('a', fade, box({ x: 1 })), scene('b', fade, box({ x: 9 }))]);
    const frame = at(timeline, 0.5);
    expect(frame.ids().map((id) => frame.get(id))).toMatchObject([
      { presence: 0.5, x: 1 },
      { presence: 0.5, x: 9 },
    ]);
  });

  it('does not match across a scene that lacks the id', async () => {
    const timeline = await compile([
      scene('a', fade, box({ id: 1, x: 1 })),
      scene('b'),
      scene('c', fade, box({ id: 1, x: 9 })),
    ]);
    expect(track(timeline, '1', 'x', [0.5])).toEqual([1]);
    expect(at(timeline, 0, 1).ids()).toEqual([]);
    expect(track(timeline, '1', 'x', [0.5], 1)).toEqual([9]);
  });

  it('crossfades one id between two types, and moves the props that they share', async () => {
    const timeline = await compile([
      scene('a', {}, linear, box({ id: 'it' })),
      scene('b', {}, group({ id: 'it', x: 8 })),
    ]);
    expect(at(timeline, 0.25).get('it')).toMatchObject({ presence: 0.75, x: 2, finish: 'matte' });
    expect(at(timeline, 0.75).get('it')).toEqual({ presence: 0.75, x: 6, position: [0, 0, 0] });
  });

  it('treats enabled={false} on an element, a container or a scene as leaving it out', async () => {
    const off = { enabled: false };
    const timeline = await compile([
      scene('skipped', off, box({ id: 'x' })),
      scene(
        'a',
        {},
        box({ id: 'x' }),
        box({ id: 'x', x: NaN, ...off }),
        group({ id: 'g', ...off }, box({ id: 'y' })),
      ),
    ]);
    expect(timeline.scenes).toEqual([{ id: 'a', start: 0, end: 1 }]);
    expect(at(timeline, 0).ids()).toEqual(['x']);
    expect(timeline.diagnostics).toEqual([]);
  });

  it('lists the files of each scene', async () => {
    const { segments } = await compile([scene('a', {}, box()), scene('b', {}, box({ map: '/wood.png' }))]);
    expect(segments.map(({ assets }) => assets)).toMatchObject([
      [],
      [{ url: '/wood.png', prop: 'map', loader }],
    ]);
  });
});

describe('settings', () => {
  it('are carried until a scene replaces them whole or turns them off', async () => {
    const timeline = await compile([
      scene('set', {}, linear, fog({ far: 10 })),
      scene('carried'),
      scene('replaced', {}, fog()),
      scene('off', {}, fog({ enabled: false })),
      scene('still off'),
    ]);
    expect([0, 1, 2, 3, 4].map((index) => at(timeline, 0, index).get('fog')?.far)).toEqual([
      10,
      10,
      30,
      undefined,
      undefined,
    ]);
    expect(track(timeline, 'fog', 'far', [0.25], 1)).toEqual([15]);
  });

  it('come and go over the whole move, even in a dissolve', async () => {
    const timeline = await compile([scene('a'), scene('b', {}, lighting({}, lamp({ power: 1 })))]);
    expect(track(timeline, 'lighting/lamp-1', 'presence', [0.25, 0.5])).toEqual([0.25, 0.5]);
  });

  it('carry their children, which may pair by kind and order', async () => {
    const timeline = await compile([
      scene('a', {}, linear, lighting({}, lamp({ power: 1 }), lamp({ power: 10 }))),
      scene('b'),
      scene('c', {}, lighting({}, lamp({ power: 3 }), lamp({ power: 20 }))),
    ]);
    expect(at(timeline, 0.5, 1).get('lighting/lamp-2')).toEqual({ presence: 1, power: 15 });
  });
});
