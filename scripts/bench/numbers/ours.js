import { compileStory, defineElement, sceneDefinition } from '@scenewright/compiler';
import { itemSpec, samplerOf } from './item.js';
import { pageOf } from './page.js';

const Item = defineElement(itemSpec);
const plugins = [{ name: 'bench', elements: [Item] }];

const storyOf = ({ ids, scenes }) => ({
  scenes: scenes.map((rows, index) => ({
    definition: sceneDefinition,
    key: `scene-${index}`,
    props: {},
    children: rows.map(({ x, y, z, rx, ry, rz, opacity }, at) => ({
      definition: Item,
      props: { id: ids[at], position: [x, y, z], rotation: [rx, ry, rz], opacity },
    })),
  })),
});

export const { start, prepare, build, seekAlong, valuesAt } = pageOf(
  (rows, { fromRows }) => (fromRows ? { rows } : { story: storyOf(rows) }),
  async ({ rows, story = storyOf(rows) }) => samplerOf(await compileStory(story, { plugins })),
);
