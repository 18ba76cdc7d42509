import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { sampleGallery } from './sample-gallery.ts';

const released = join(import.meta.dirname, 'released');
const names = readdirSync(join(released, 'inspect')).map((file) => basename(file, '.json'));

/** What a layout decides for the parts of a diagram or chart, whose ids have a slash. */
const GEOMETRY = new Set(['position', 'size', 'x', 'y', 'width', 'height', 'points']);
const isLaidOut = (id, prop) => id.includes('/') && GEOMETRY.has(prop);

/** Their diagrams are now laid out to fill their regions, with larger text. `relaid/` holds that geometry. */
const RELAID = ['talk', 'web-shop'];

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const only = (frames, keep) =>
  mapValues(frames, (elements) =>
    mapValues(elements, (props, id) =>
      Object.fromEntries(Object.entries(props).filter(([prop]) => keep(id, prop))),
    ),
  );

/**
 * The one deliberate change: `stagger` now spreads the children that stay, which moved together. These five slabs are
 * 0.65 of the way through a move that holds until 0.35, under a stagger of 0.6.
 */
function staggerSlabs(frames) {
  const gap = (0.65 * 0.6) / 5;
  for (let level = 0; level < 5; level++) {
    const through = Math.max((0.3 - gap * level) / (0.65 - 4 * gap), 0);
    const mix = (1 - Math.cos(Math.PI * through)) / 2;
    const { position, rotation } = frames['player 0 at 0.55, in compile'][`stack/${level}`];
    position[1] = expect.closeTo(0.14 + level * (0.32 + 0.24 * mix), 4);
    rotation[1] = expect.closeTo(level * 0.3 * mix, 4);
  }
}

// Today's values may have more elements and props than the released ones.
describe.each(names)('the released story "%s"', (name) => {
  const expected = JSON.parse(readFileSync(join(released, `inspect/${name}.json`), 'utf8'));
  if (name === 'reels') staggerSlabs(expected);
  let today;

  beforeAll(async () => {
    const { default: Story } = await import(`./released/gallery/${name}/story.tsx`);
    today = await sampleGallery(Story, join(released, 'gallery/public'), [0, 0.3, 0.55, 0.8, 1]);
  });

  it('keeps its values', () => {
    expect(today.errors).toEqual([]);
    expect(today.frames).toMatchObject(only(expected, (id, prop) => !isLaidOut(id, prop)));
  });

  const hasLayout = Object.values(expected).some((elements) =>
    Object.entries(elements).some(([id, props]) => Object.keys(props).some((prop) => isLaidOut(id, prop))),
  );
  if (hasLayout) {
    it('keeps its laid-out geometry, which only a deliberately better layout may change', async () => {
      if (!RELAID.includes(name)) return expect(today.frames).toMatchObject(only(expected, isLaidOut));
      const lines = Object.entries(only(today.frames, isLaidOut)).flatMap(([frame, elements]) =>
        Object.entries(elements)
          .filter(([, props]) => Object.keys(props).length > 0)
          .map(([id, props]) => `${frame}: ${id} ${JSON.stringify(props)}\n`),
      );
      await expect(lines.join('')).toMatchFileSnapshot(`relaid/${name}.txt`);
    });
  }
});
