import {
  Annotation,
  Chart,
  ChartAxis,
  ChartData,
  ChartDataLabels,
  chartPlugin,
  ChartSeries,
  TrendLine,
} from '@scenewright/charts';
import { corePlugin, Prose, Scene, ScrollArticle, type SceneEngineProps } from '@scenewright/core';
import type { ComponentProps, ReactNode } from 'react';
// By its path, since the package does not export its files.
import table from '../../node_modules/vega-datasets/data/gapminder-health-income.csv?url';

const plugins = [corePlugin(), chartPlugin()];

const rename = { country: { Lao: 'Laos', Swaziland: 'Eswatini', 'Congo, Rep.': 'Rep. of Congo' } };

const shades = {
  type: 'map',
  colorBreaks: [60, 65, 70, 75, 80],
  colorRamp: ['#a8322d', '#e07f4f', '#f5cf94', '#bcdcd9', '#63a3b3', '#1d5f7a'],
} as const;

const points = { type: 'scatter', subtitle: 'Life expectancy, years' } as const;

const pair = { highlight: ['Vietnam', 'Nigeria'], colors: { Vietnam: '#1d5f7a', Nigeria: '#c4502f' } };

type FigureProps = ComponentProps<typeof Chart> & Pick<ComponentProps<typeof ChartData>, 'filter' | 'sort'>;

/** One chart with one key in every scene, so that a country travels from each figure to the next. */
function Figure({ filter, sort, children, ...chart }: FigureProps): ReactNode {
  return (
    <Chart
      id="lives"
      data={table}
      x={0.04}
      y={0.05}
      w={0.92}
      h={0.91}
      sourceNote="Source: Gapminder"
      {...chart}
    >
      <ChartData keyField="country" rename={rename} filter={filter} sort={sort} />
      <ChartSeries field="health" label="Life expectancy, years" color="#1d5f7a" />
      {children}
    </Chart>
  );
}

const incomeAxis = (
  <ChartAxis axis="x" field="income" scale="log" format="$.3~s" label="Income per person, log scale" />
);

export default function LongLives(props: SceneEngineProps): ReactNode {
  return (
    <ScrollArticle plugins={plugins} renderer="canvas" {...props}>
      <Scene key="world">
        <Prose>
          <h1>Money buys years, but not at one price</h1>
          <p>
            A baby born in Andorra can expect to live to 84. One born in Lesotho cannot expect to reach 49.
            Between them lie the other 185 countries in a table compiled by the Gapminder Foundation.
          </p>
          <p>Income tells much of the story. The rest is in the countries that break the rule.</p>
        </Prose>
        <Figure {...shades} title="A gap of more than 35 years" interactive>
          <Annotation datum="Andorra">Andorra, 84.1</Annotation>
          <Annotation datum="Lesotho">Lesotho, 48.5</Annotation>
        </Figure>
      </Scene>

      <Scene key="africa">
        <Prose>
          <h2>Where life is shortest</h2>
          <p>
            In 14 countries, life expectancy is under 60. All but Afghanistan are in sub-Saharan Africa. North
            of the desert, every country from Morocco to Egypt is above 70.
          </p>
        </Prose>
        <Figure {...shades} focus="Africa" title="Thirteen African countries fall short of 60" interactive>
          <Annotation datum="Lesotho">Lesotho, 48.5</Annotation>
          <Annotation datum="Tunisia">Tunisia, 77.3</Annotation>
        </Figure>
      </Scene>

      <Scene key="income">
        <Prose>
          <h2>Twice the income, 3.6 more years</h2>
          <p>
            Line the same countries up by income, and they climb. On average, each doubling of income comes
            with 3.6 more years of life, although that alone does not show which causes which.
          </p>
          <p>
            Some fall far below the line. Equatorial Guinea has about the income of Israel, and lives that are
            nearly 22 years shorter.
          </p>
        </Prose>
        <Figure {...points} title="People in richer countries live longer" interactive>
          {incomeAxis}
          <TrendLine />
          <Annotation datum="Israel">Israel</Annotation>
          <Annotation datum="Equatorial Guinea">Equatorial Guinea</Annotation>
        </Figure>
      </Scene>

      <Scene key="pair">
        <Prose>
          <h2>The same money, 15 years apart</h2>
          <p>
            Nigeria’s income is $5,727 a head, and Vietnam’s is a little less, $5,623. Yet a Vietnamese baby
            can expect 76.5 years of life, and a Nigerian one 61.3.
          </p>
        </Prose>
        <Figure {...points} title="Vietnam beats the trend; Nigeria trails it" {...pair} interactive>
          {incomeAxis}
          <TrendLine />
        </Figure>
      </Scene>

      <Scene key="peers">
        <Prose>
          <h2>Ten countries, much the same income</h2>
          <p>
            Ten countries have incomes between $5,000 and $6,500. The Vietnamese live longest, and theirs is
            the only one of the ten above the median for all countries. Eswatini, at the other end, is 25
            years behind.
          </p>
          <p>Across the world, income is a good guide to how long people live. It is no guarantee.</p>
          <small>
            Life expectancy is at birth. Income is GDP per person, in dollars of equal purchasing power. The
            table is one snapshot, which gives no year and is not today’s. Based on free material from{' '}
            <a href="https://www.gapminder.org">gapminder.org</a>,{' '}
            <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>, as published in the npm
            package vega-datasets, with three names changed. Borders: Natural Earth.
          </small>
        </Prose>
        <Figure
          orientation="horizontal"
          title="Life on $5,000 to $6,500 a head"
          subtitle="Life expectancy, years"
          filter={{ income: { min: 5000, max: 6500 } }}
          sort="descending"
          {...pair}
        >
          <ChartAxis axis="x" field="country" />
          <ChartDataLabels format=".1f" />
        </Figure>
      </Scene>
    </ScrollArticle>
  );
}
