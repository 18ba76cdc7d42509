import { expect, it } from 'vitest';
import { readStoredStep, readStoredTiming, readWindowMessage } from './formats.ts';

it('reads version 1 of a history entry, whatever else the page keeps there', () => {
  const state = {
    router: 7,
    'scenewright:step:1': 2,
    'scenewright:timer:1': { startedAt: 10, pausedAt: 30 },
  };
  expect([readStoredStep(state), readStoredTiming(state)]).toEqual([2, { startedAt: 10, pausedAt: 30 }]);
});

it.each([null, 'text', {}, { 'scenewright:step:1': 1.5, 'scenewright:timer:1': { startedAt: NaN } }])(
  'finds no step and no timer in the history state %j',
  (state) => expect([readStoredStep(state), readStoredTiming(state)]).toEqual([undefined, undefined]),
);

const message = { fromSpeaker: true, changedAt: 5, id: 'intro', step: 1, blank: 'black' };

it('reads a message from the other window, also before that has compiled', () => {
  const early = { ...message, id: undefined, step: 0, blank: undefined };
  expect([message, early].map(readWindowMessage)).toEqual([message, early]);
});

it.each([
  null,
  'next',
  { ...message, changedAt: NaN },
  { ...message, step: '1' },
  { ...message, blank: 'red' },
])('ignores the message %j', (data) => expect(readWindowMessage(data)).toBeUndefined());
