import { Signal } from '@scenewright/core/tooling';
import { expect, it } from 'vitest';
import { createInk } from '../../../slides/src/ink/ink.ts';
import { join, startServer } from '../rooms.fixture.ts';
import { shareInk } from './share-ink.ts';

it('shows the presenter’s pen and laser to all, and a visitor’s to nobody else', async () => {
  const { url } = await startServer();
  async function page(name: string) {
    const [room, ink, wandering] = [await join(url, name), createInk(), new Signal(false)];
    shareInk(ink, room, wandering);
    return { room, wandering, ...ink };
  }
  const [laptop, tablet, visitor] = await Promise.all(['presenter', 'presenter', 'a'].map(page));
  const points = Array.from({ length: 100 }, (_, index) => [index / 100, 0.5]);
  const dot = { slide: 'end', points: [[0.25, 0.75]] };
  for (let length = 1; length <= 100; length++)
    laptop.strokes.set([{ slide: 'plan', points: points.slice(0, length) }]);
  const [drawn] = laptop.strokes.get();
  await expect.poll(tablet.strokes.get).toEqual([drawn]);
  tablet.strokes.set([...tablet.strokes.get(), dot]);
  tablet.laser.set([0.123456, 0.2]);

  const late = await page('b');
  for (const one of [laptop, visitor, late]) await expect.poll(one.strokes.get).toEqual([drawn, dot]);
  expect(laptop.strokes.get()[0]).toBe(drawn);
  await expect.poll(visitor.laser.get).toEqual([0.1235, 0.2]);
  visitor.wandering.set(true);
  expect(visitor.laser.get()).toBeUndefined();

  visitor.strokes.set([]);
  expect(visitor.room.pending.size).toBe(0);
  laptop.strokes.set([dot]);
  await expect.poll(late.strokes.get).toEqual([dot]);
  await expect.poll(late.laser.get).toBeDefined();
  tablet.room.leave();
  await expect.poll(late.laser.get).toBeUndefined();
});
