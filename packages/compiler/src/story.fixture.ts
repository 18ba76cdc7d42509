import {
  asset,
  callback,
  choice,
  color,
  compileStory,
  defineElement,
  definePlugin,
  number,
  progressManagerDefinition,
  sceneDefinition,
  text,
  vector3,
  viewDefinition,
  type CompileOptions,
  type ElementDefinition,
  type Props,
  type StoryNode,
  type Timeline,
} from './index.ts';

const about = 'For tests.';
const parents = ['Scene', 'Group'];

export const loader = { load: (url: string) => Promise.resolve(url) };

const placeProps = {
  x: number({ default: 0, about }),
  position: vector3({ default: [0, 0, 0], about }),
};

export const Box = defineElement({
  name: 'Box',
  parents,
  props: {
    ...placeProps,
    opacity: number({ default: 1, min: 0, max: 1, about }),
    depth: number({ about }),
    color: color({ default: 'white', about }),
    label: text({ about }),
    finish: choice(['matte', 'gloss'], { default: 'matte', about }),
    map: asset({ loader, about }),
    onClick: callback({ about }),
  },
});
export const Group = defineElement({ name: 'Group', parents, props: placeProps });
export const Fog = defineElement({
  name: 'Fog',
  setting: 'fog',
  props: { far: number({ default: 30, about }) },
});
export const Lighting = defineElement({ name: 'Lighting', setting: 'lighting', props: {} });
export const Lamp = defineElement({
  name: 'Lamp',
  parents: ['Lighting'],
  props: { power: number({ required: true, about }) },
  defaultId: (_, order) => `lamp-${order}`,
});

export const plugin = definePlugin({
  name: 'test',
  elements: [Box, Group, Fog, Lighting, Lamp, viewDefinition],
});

/** Writes a story as data, much as JSX would. */
export const writer =
  (definition: ElementDefinition) =>
  (props: Props = {}, ...children: StoryNode[]): StoryNode => ({ definition, props, children });

export const box = writer(Box);
export const group = writer(Group);
export const fog = writer(Fog);
export const lighting = writer(Lighting);
export const lamp = writer(Lamp);
export const pacing = writer(progressManagerDefinition);

export function scene(key: string | undefined, props: Props = {}, ...children: StoryNode[]): StoryNode {
  return { definition: sceneDefinition, key, props, children };
}

export function compile(scenes: StoryNode[], options: CompileOptions = {}): Promise<Timeline> {
  return compileStory({ scenes }, { plugins: [plugin], ...options });
}

/** The frame at `t` of the way through the span of the scene at `index`. */
export function at(timeline: Timeline, t: number, index = 0) {
  const { start, end } = timeline.scenes[index]!;
  return timeline.sample(start + (end - start) * t);
}

/** One number of an element at several moments of a scene, free of rounding error. It is 0 while the element is absent. */
export function track(timeline: Timeline, id: string, prop: string, moments: number[], index = 0): number[] {
  return moments.map((t) => Number(((at(timeline, t, index).get(id)?.[prop] ?? 0) as number).toFixed(6)));
}

export const codesOf = ({ diagnostics }: Timeline): string[] => diagnostics.map(({ code }) => code);
