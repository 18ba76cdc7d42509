import { expect, it } from 'vitest';
import { fileNamesFor } from './file-names.ts';

it('keeps an id that is a file name', () => {
  const ids = ['intro', 'scale out', 'v1.2', '日本語'];
  expect(fileNamesFor(ids)).toEqual(ids);
});

it('makes any other id safe on every system', () => {
  expect(fileNamesFor(['../up', 'a:b?', '..', 'CON', 'end. ', 'tab\there'])).toEqual([
    'up',
    'a-b-',
    'scene',
    'CON-',
    'end',
    'tab-here',
  ]);
  expect(fileNamesFor(['🎬'.repeat(100)])).toEqual(['🎬'.repeat(50)]);
});

it('never gives two scenes one file, nor takes the name that another id has', () => {
  expect(fileNamesFor(['a/b', 'a-b', 'Intro', 'intro', 'intro-2', 'intro'])).toEqual([
    'a-b-2',
    'a-b',
    'Intro',
    'intro-3',
    'intro-2',
    'intro-4',
  ]);
});
