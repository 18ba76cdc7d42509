import { text, type Starter } from '@scenewright/core';

const SAMPLE = 'sample rows';
const SAMPLE_ROWS = [
  { name: 'A', value: 3 },
  { name: 'B', value: 5 },
  { name: 'C', value: 8 },
];

/** A bar chart, inside a `ChartProvider` that holds its table. */
export const chartStarter: Starter = {
  asks: {
    table: text({
      about: 'A CSV, TSV or JSON file in public/, or a URL. Sample rows are written into the code.',
      suggestions: [SAMPLE],
      extensions: ['.csv', '.tsv', '.json'],
    }),
    categories: text({ about: 'The field along the x axis.', suggestions: ['name'] }),
    values: text({ about: 'The field of numbers to plot.', suggestions: ['value'] }),
  },
  write: ({ id, answers: { table, categories, values } }) => ({
    name: 'ChartProvider',
    props: { data: { [id]: table === SAMPLE ? SAMPLE_ROWS : table! } },
    children: [
      {
        name: 'Chart',
        props: { id, x: 0.1, y: 0.2, w: 0.8, h: 0.7 },
        children: [
          { name: 'ChartData', props: { source: id } },
          { name: 'ChartAxis', props: { axis: 'x', field: categories! } },
          { name: 'ChartSeries', props: { field: values! } },
        ],
      },
    ],
  }),
};
