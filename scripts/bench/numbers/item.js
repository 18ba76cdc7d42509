import { number, vector3 } from '@scenewright/compiler';
import { KEYS } from './rows.js';

export const itemSpec = {
  name: 'Item',
  props: {
    position: vector3({ default: [0, 0, 0], about: 'Where it is.' }),
    rotation: vector3({ default: [0, 0, 0], about: 'How it is turned.' }),
    opacity: number({ default: 1, min: 0, max: 1, about: 'How solid it is.' }),
  },
};

export function samplerOf(timeline) {
  if (timeline.diagnostics.length > 0) throw new Error(timeline.diagnostics[0].message);
  const sampler = timeline.createSampler();
  const { values } = sampler.sample(0);
  return {
    seek: (progress) => void sampler.sample(progress),
    read(index) {
      const { offset, definition } = timeline.segments[0].states.get(`item-${index}`);
      const first = offset + definition.slots.position;
      return [...values.subarray(first, first + KEYS.length)];
    },
  };
}
