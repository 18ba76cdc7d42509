import type { Page } from 'playwright-core';
import { toy } from '../../../model/src/toy.fixture.ts';
import { useFixtures } from '../fixtures.ts';
import type { Picture } from '../index.ts';

export const FILES = {
  '/toy.glb': await toy(),
  '/sales.csv': 'month,sold\nJan,3\nFeb,5\nMar,4\n',
  '/grey.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="#333" d="M0 0h8v8H0z"/></svg>',
};

/** A production build of a story that has something of every package. */
export const useWholeStory = () =>
  useFixtures(new URL('./whole-story.fixture.tsx', import.meta.url), { production: true, files: FILES });

/** Which channels are lit in the colour of each. */
const COLORS = { box: [1, 0, 0], diagram: [0, 1, 0], chart: [0, 0, 1], model: [1, 0, 1] };

/** Where a part of that story is in a picture. */
export const findPart = (picture: Picture, part: string) =>
  picture.find((color) => {
    const most = Math.max(...color);
    return most > 70 && color.every((channel, index) => channel > most / 2 === Boolean(COLORS[part][index]));
  });

/** The parts that cover some of a picture. */
export const partsIn = (picture: Picture): string[] =>
  Object.keys(COLORS).filter((part) => findPart(picture, part).share > 0.004);

export const drawAt = (page: Page, progress: number): Promise<unknown> =>
  page.evaluate(`engine.seek(${progress}), engine.drawn()`);
