import type { Timeline } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { ReactNode } from 'react';
import { expect } from 'vitest';
import { contentOf, pluginsOf, storyOf, VIEWPORT } from './stories.tsx';
import type { ConformanceSuite, ElementCase } from './suite.ts';

/** Compiles, in Node, a story with one scene for each content. */
export function compile(suite: ConformanceSuite, ...contents: ReactNode[]): Promise<Timeline> {
  return compileScenes(storyOf(suite, contents), { plugins: pluginsOf(suite), viewport: VIEWPORT });
}

export async function compileCleanly(suite: ConformanceSuite, ...contents: ReactNode[]): Promise<Timeline> {
  const timeline = await compile(suite, ...contents);
  expect(timeline.diagnostics).toEqual([]);
  return timeline;
}

/** Whether its parent cannot do without it, as a chart cannot without its data. */
export async function isRequiredByParent(suite: ConformanceSuite, subject: ElementCase): Promise<boolean> {
  return (await compile(suite, contentOf(subject, null))).diagnostics.length > 0;
}

/** Values as text to compare. Functions compare by their source, as each rendering of a case makes new ones. */
export function toComparable(values: unknown): string {
  return JSON.stringify(values, (_, value: unknown) => {
    if (typeof value === 'number') return Number.isFinite(value) ? Number(value.toFixed(9)) : String(value);
    if (typeof value === 'object' && value && '$$typeof' in value) return 'JSX';
    return typeof value === 'function' ? String(value) : value;
  });
}
