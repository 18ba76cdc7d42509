import { createElement, createRef } from 'react';
import { expect, it } from 'vitest';
import { sameValue } from './same-value.ts';

it('compares data that has a key named current by what it holds', () => {
  expect(sameValue({ current: 5, previous: 3 }, { current: 5, previous: 3 })).toBe(true);
  expect(sameValue({ current: 5, previous: 3 }, { current: 6, previous: 3 })).toBe(false);
});

it('tells two empty refs apart', () => {
  const ref = createRef();
  expect(sameValue(createElement('p', { ref }), createElement('p', { ref }))).toBe(true);
  expect(sameValue(createElement('p', { ref }), createElement('p', { ref: createRef() }))).toBe(false);
});
