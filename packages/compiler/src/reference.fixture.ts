// The model of a story, written as plainly as it can be: no buffers, no history, and nothing shared with the compiler.

type Window = readonly [number, number];

export interface Item {
  readonly id: string;
  readonly type: 'Box' | 'Group';
  readonly enabled: boolean;
  readonly x: number | undefined;
  readonly enterX: number | undefined;
  readonly exitX: number | undefined;
  readonly stagger: number;
  readonly children: readonly Item[];
}

export interface Pace {
  readonly scrollUnits: number;
  readonly hold: number;
  readonly fn: (t: number) => number;
  readonly ease: (t: number) => number;
}

export interface PlainScene {
  readonly transition: 'dissolve' | 'crossfade' | 'none' | { readonly exit: Window; readonly enter: Window };
  readonly exitStart: number;
  /** For these two settings, `undefined` carries and `false` turns off. */
  readonly pace: Pace | false | undefined;
  readonly fogFar: number | false | undefined;
  readonly items: readonly Item[];
}

/** Presence and the one number, by full id. */
export type PlainFrame = Record<string, [presence: number, value: number]>;

const DEFAULT_PACE: Pace = {
  scrollUnits: 1000,
  hold: 0,
  fn: (t) => t,
  ease: (t) => (1 - Math.cos(Math.PI * t)) / 2,
};

function carried<Key extends 'pace' | 'fogFar'>(scenes: readonly PlainScene[], index: number, key: Key) {
  const value = scenes.slice(0, index + 1).findLast((scene) => scene[key] !== undefined)?.[key];
  return (value === false ? undefined : value) as Exclude<PlainScene[Key], false>;
}

export function spansOf(scenes: readonly PlainScene[]): Window[] {
  const units = scenes.map((_, index) => (carried(scenes, index, 'pace') ?? DEFAULT_PACE).scrollUnits);
  const before = (index: number) => units.slice(0, index).reduce((sum, own) => sum + own, 0);
  return scenes.map((_, index) => [
    before(index) / before(units.length),
    before(index + 1) / before(units.length),
  ]);
}

function windowOf(scene: PlainScene, side: 'exit' | 'enter', exitStart: number, hold: number): Window {
  const middle = (exitStart + 1) / 2;
  if (scene.transition === 'dissolve') return side === 'exit' ? [exitStart, middle] : [middle, 1];
  if (scene.transition === 'crossfade') return [hold, 1];
  return scene.transition === 'none' ? [1, 1] : scene.transition[side];
}

/** The frame at `t` of the way through the span of the scene at `index`. */
export function frameOf(scenes: readonly PlainScene[], index: number, t: number): PlainFrame {
  const nextIndex = Math.min(index + 1, scenes.length - 1);
  const [from, to] = [scenes[index]!, scenes[nextIndex]!];
  const { hold, fn, ease } = carried(scenes, index, 'pace') ?? DEFAULT_PACE;
  const u = fn(t);
  const through = ([start, end]: Window) =>
    t === 0 || u <= start ? 0 : u >= end ? 1 : (u - start) / (end - start);
  const mix = (start: number, end: number, window: Window) => start + (end - start) * ease(through(window));
  const shared: Window = [hold, 1];
  const frame: PlainFrame = {};

  /** The part of `window` for one of `items` under a parent with this stagger. */
  function turnOf(item: Item, items: readonly Item[], window: Window, stagger: number): Window {
    const gap = ((window[1] - window[0]) * stagger) / items.length;
    const start = window[0] + gap * items.indexOf(item);
    return [start, start + (window[1] - window[0]) - gap * (items.length - 1)];
  }

  const twinIn = (others: readonly Item[], item: Item) =>
    others.find(({ id, enabled }) => enabled && id === item.id);

  function stay(
    items: readonly Item[],
    earlier: readonly Item[],
    window: Window,
    stagger: number,
    path: string,
  ) {
    const staying = items.filter((item) => item.enabled && twinIn(earlier, item));
    for (const item of staying) {
      const twin = twinIn(earlier, item)!;
      const own = turnOf(item, staying, window, stagger);
      frame[path + item.id] = [1, mix(twin.x ?? 0, item.x ?? 0, own)];
      stay(item.children, twin.children, own, item.stagger, `${path}${item.id}/`);
    }
  }

  function pass(
    items: readonly Item[],
    others: readonly Item[],
    side: 'exit' | 'enter',
    window: Window,
    stagger: number,
    path: string,
  ) {
    const shown = items.filter(({ enabled }) => enabled);
    const twinOf = (item: Item) => twinIn(others, item);
    const passing = shown.filter((item) => !twinOf(item));
    for (const item of shown) {
      const twin = twinOf(item);
      const x = item.x ?? 0;
      let own = window;
      if (!twin) {
        own = turnOf(item, passing, window, stagger);
        frame[path + item.id] =
          side === 'exit'
            ? [1 - through(own), mix(x, item.exitX ?? x, own)]
            : [through(own), mix(item.enterX ?? x, x, own)];
      }
      pass(item.children, twin?.children ?? [], side, own, item.stagger, `${path}${item.id}/`);
    }
  }

  stay(to.items, from.items, shared, 0, '');
  pass(from.items, to.items, 'exit', windowOf(from, 'exit', from.exitStart, hold), 0, '');
  pass(to.items, from.items, 'enter', windowOf(to, 'enter', from.exitStart, hold), 0, '');

  const [fogFrom, fogTo] = [index, nextIndex].map((at) => carried(scenes, at, 'fogFar'));
  if (fogFrom !== undefined && fogTo !== undefined) frame.fog = [1, mix(fogFrom, fogTo, shared)];
  else if (fogFrom !== undefined) frame.fog = [1 - through(shared), fogFrom];
  else if (fogTo !== undefined) frame.fog = [through(shared), fogTo];
  return frame;
}
