import { afterEach, expect, it, vi } from 'vitest';
import { initialState } from './state.ts';
import { readStoredView, writeStoredView } from './stored-view.ts';

function storing(text?: string) {
  const items = new Map(text === undefined ? [] : [['scenewright-studio-view-1', text]]);
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: items.set.bind(items),
  });
}

afterEach(() => vi.unstubAllGlobals());

const view = { storyIndex: 1, sceneId: 'b', selection: ['box'], size: 'portrait', snap: true };

it('restores what it stored, and nothing in a new tab', () => {
  storing();
  expect(readStoredView()).toEqual({});
  writeStoredView({ ...initialState, ...view });
  expect(readStoredView()).toEqual(view);
});

it('takes no other part of the editor’s state from storage', () => {
  storing(JSON.stringify({ ...view, pending: 3 }));
  expect(readStoredView()).toEqual(view);
});

it.each([
  '{',
  'null',
  JSON.stringify({ ...view, selection: 'box' }),
  JSON.stringify({ ...view, storyIndex: -1 }),
])('starts afresh, with a notice, from %s', (text) => {
  storing(text);
  expect(readStoredView()).toEqual({ notice: expect.stringContaining('could not be restored') });
});
