import { expect } from 'vitest';
import type { PageDriver } from '../page-driver.ts';

/** How long an unmounted engine may take to give everything back, in milliseconds. */
const RELEASE_TIMEOUT = 10_000;

/**
 * Plays every element, and every file that it takes, in an engine that is then unmounted, twice. The first time fills
 * caches that are meant to last.
 */
export async function expectNoLeaks(driver: PageDriver): Promise<void> {
  async function playAll() {
    const scenes = await driver.call('show', { story: 'all' });
    for (let scene = 0; scene < scenes; scene += 2) await driver.call('seek', [scene, 0.5]);
    await driver.call('unmount');
  }
  async function countAlive() {
    const { gpuObjects, contexts, listeners } = await driver.counters();
    return { gpuObjects, contexts, listeners };
  }

  await driver.call('unmount');
  await driver.call('keepSharedContext');
  await playAll();
  const first = await countAlive();
  await playAll();
  await expect.poll(countAlive, { timeout: RELEASE_TIMEOUT }).toEqual(first);
  expect(await driver.takeProblems()).toEqual([]);
}
