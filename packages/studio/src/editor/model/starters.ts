import type { NewElement } from '../../source/edit.ts';
import type { Field, Reply, State } from './state.ts';

/** How an element is first written, so that it is worth looking at. */
export interface Starter {
  /** What cannot be guessed. */
  readonly fields?: (state: State) => Field[];
  readonly write: (id: string, values: Reply['values']) => NewElement;
}

/** Our own plugins' packages, by plugin name. Any other's elements must be imported in the file already. */
export const PACKAGES: Readonly<Record<string, string>> = {
  core: '@scenewright/core',
  diagram: '@scenewright/diagram',
  chart: '@scenewright/charts',
  model: '@scenewright/model',
};

const REGION = { x: 0.1, y: 0.2, w: 0.8, h: 0.7 };
const SAMPLE = 'sample rows';
const SAMPLE_ROWS = [
  { name: 'A', value: 3 },
  { name: 'B', value: 5 },
  { name: 'C', value: 8 },
];

const elementOf =
  (plugin: string) =>
  (name: string, props: NewElement['props'] = {}, ...children: NewElement[]): NewElement => ({
    name,
    from: PACKAGES[plugin],
    props,
    children,
  });
const [diagram, chart, model] = [elementOf('diagram'), elementOf('chart'), elementOf('model')];

const filesLike = ({ files }: State, ending: RegExp): string[] => files.filter((file) => ending.test(file));

const file = (about: string, ending: RegExp) => (state: State) => [
  { name: 'src', about: `${about}: a file in public/, or a URL.`, options: filesLike(state, ending) },
];

/** What stands in a scene and needs one of our plugins, by plugin name. They are offered before the story has it. */
export const STARTERS: Readonly<Record<string, Readonly<Record<string, Starter>>>> = {
  diagram: {
    Diagram: {
      write: (id) =>
        diagram(
          'Diagram',
          { id, ...REGION },
          diagram('HierarchicalLayout', { direction: 'left-right' }),
          diagram('DiagramNode', { id: 'first', label: 'First' }),
          diagram('DiagramNode', { id: 'second', label: 'Second' }),
          diagram('DiagramEdge', { from: 'first', to: 'second' }),
        ),
    },
    ImagePanel: {
      fields: file('The image', /\.(png|jpe?g|webp|avif|gif|svg)$/i),
      write: (id, { src }) => diagram('ImagePanel', { id, src: src! }),
    },
    Screen: {
      fields: file('The page', /\.html?$/i),
      write: (id, { src }) => diagram('Screen', { id, src: src! }),
    },
  },
  chart: {
    Chart: {
      fields: (state) => [
        {
          name: 'table',
          about: 'A CSV, TSV or JSON file in public/, or a URL. Sample rows are written into the code.',
          options: [SAMPLE, ...filesLike(state, /\.(csv|tsv|json)$/i)],
        },
        { name: 'categories', about: 'The field along the x axis.', options: ['name'] },
        { name: 'values', about: 'The field of numbers to plot.', options: ['value'] },
      ],
      write: (id, { table, categories, values }) =>
        chart(
          'ChartProvider',
          { data: { [id]: table === SAMPLE ? SAMPLE_ROWS : table! } },
          chart(
            'Chart',
            { id, ...REGION },
            chart('ChartData', { source: id }),
            chart('ChartAxis', { axis: 'x', field: categories! }),
            chart('ChartSeries', { field: values! }),
          ),
        ),
    },
  },
  model: {
    Model: {
      fields: file('The glTF model', /\.(glb|gltf)$/i),
      write: (id, { src }) => model('Model', { id, src: src!, ...REGION }),
    },
  },
};
