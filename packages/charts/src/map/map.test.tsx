import { describe, expect, it } from 'vitest';
import { Annotation, ReferenceLine } from '../index.ts';
import { chart, chartsOf, rowsOf, type Group, type Props } from '../read-back.fixture.tsx';
import { loadAtlas } from './atlas.ts';
import { namingsOf } from './match-names.ts';
import { plainName } from './plain-name.ts';

const square = (x: number, y: number, side = 1) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const feature = (id: string, name: string, ...coordinates: unknown[]) => ({
  type: 'Feature',
  id,
  properties: { name },
  geometry: { type: 'Polygon', coordinates },
});
const collection = (...features: unknown[]) => ({ type: 'FeatureCollection', features });

/** Three squares in a row on the equator, and a fourth north of the first. */
const SQUARES = collection(
  feature('01', 'West', square(0, 0)),
  feature('02', 'Middle', square(1, 0)),
  feature('03', 'East', square(2, 0).toReversed()),
  feature('04', 'North', square(0, 1)),
);
const t = rowsOf({ West: 0, Middle: 5, East: 10 });
const map = (props: Props = {}) => chart({ type: 'map', geo: SQUARES, ...props });

function boxOf({ path }: Group) {
  const [xs, ys] = [0, 1].map((side) => path.filter((_, at) => at % 2 === side)) as [number[], number[]];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  return { x: left + width / 2, y: top + height / 2, width, height };
}

const problemsOf = async (props: Props, rows = t, files = {}) =>
  (await chartsOf({ t: rows }, [map(props)], { files })).diagnostics.map(
    ({ code, message }) => `${code} ${message}`,
  );

describe('a choropleth', () => {
  it('draws each region in its place, whichever way its ring runs, in the colour of its step', async () => {
    const colors = { colorBreaks: [5, 8], colorRamp: ['#ff0000', '#00ff00', '#0000ff'] };
    const { at, diagnostics } = await chartsOf({ t }, [map(colors)]);
    const { all, get } = await at();
    expect(diagnostics).toEqual([]);
    expect(all('region').map(({ id, fill }) => `${id} ${fill}`)).toEqual([
      'West #ff0000',
      'Middle #00ff00',
      'East #0000ff',
    ]);
    const [west, middle, east, north] = [...all('region'), ...all('land')].map(boxOf);
    expect((middle!.x - west!.x) / west!.width).toBeCloseTo(1, 2);
    expect((east!.x - west!.x) / east!.height).toBeCloseTo(2, 2);
    expect((west!.y - north!.y) / west!.width).toBeCloseTo(1, 2);
    expect(all('key').map(({ text }) => text)).toEqual(['5', '8', 'No data']);
    expect(get('key:title')!.text).toBe('v');
  });

  it('lists the names that match nothing, and keeps their values out of the colours', async () => {
    const rows = rowsOf({ West: 0, East: 10, World: 1000, Atlantis: 3, Nowhere: null });
    const { at, diagnostics } = await chartsOf({ t: rows }, [map({ colorRamp: ['#000000', '#ffffff'] })]);
    expect(diagnostics.map(({ code }) => code)).toEqual(['unmatched-regions']);
    expect(diagnostics[0]!.message).toContain('2 names in the field "k": "World", "Atlantis".');
    expect((await at()).get('East')!.fill).toBe('#ffffff');
    expect(await problemsOf({ ignoreUnmatched: true }, rows)).toEqual([]);
  });

  it('finds the property that the table uses, with or without leading zeros', async () => {
    const { at, diagnostics } = await chartsOf({ t: rowsOf({ 1: 1, 3: 2 }) }, [map({ highlight: 3 })]);
    expect(diagnostics).toEqual([]);
    expect((await at()).all('region').map(({ id }) => id)).toEqual(['1', '3']);
    expect((await at()).all('label').map(({ text }) => text)).toEqual(['East']);
  });

  it('warns of a name that several regions have, and of a region with two values', async () => {
    const geo = collection(...SQUARES.features, feature('05', 'West', square(5, 5)));
    expect(await problemsOf({ geo })).toEqual([expect.stringMatching(/^ambiguous-regions .*"West"/)]);
    expect(await problemsOf({ geo, geoKey: 'name' })).toEqual([]);
    expect(await problemsOf({}, rowsOf({ West: 1, 'The West': 2 }))).toEqual([
      expect.stringMatching(/^repeated-regions .*"West", "The West"/),
    ]);
  });

  it('gives zero the neutral colour where values have both signs', async () => {
    const rows = rowsOf({ West: -1, Middle: 0, East: 9 });
    const { at } = await chartsOf({ t: rows }, [map({ colorBreaks: [-0.5, 0.5, 5], theme: 'lightMinimal' })]);
    expect((await at()).all('region').map(({ fill }) => fill)).toEqual(['#6fa3d6', '#f3ead8', '#a8232b']);
  });
});

describe('moves', () => {
  it('flies to a place in focus', async () => {
    const { at } = await chartsOf({ t }, [map(), map({ focus: 'East' })]);
    const [start, half, end] = await Promise.all(
      [0, 0.5, 1].map(async (scene) => boxOf((await at(scene)).get('East')!)),
    );
    expect(end!.x).toBeCloseTo(640, 0);
    expect(end!.width / start!.width).toBeCloseTo(2 / 1.16, 1);
    expect(half!.x).toBeLessThan(start!.x - 20);
    expect(half!.x).toBeGreaterThan(end!.x + 20);
    expect(await problemsOf({ focus: 'Eats' })).toEqual([expect.stringMatching(/^unknown-focus .*"Eats"/)]);
  });

  it.each(['scatter', 'bar'] as const)(
    'carries a region to its mark in a %s chart, and back',
    async (type) => {
      const { at, unsound } = await chartsOf({ t: rowsOf({ East: 10, West: 1 }) }, [
        map(),
        chart({ type }),
        map(),
      ]);
      const start = boxOf((await at(0)).get('East')!);
      const { cx, x, width } = (await at(1)).get('East')!.at;
      for (const scene of [0.5, 1.5]) {
        const half = (await at(scene)).all('region').find(({ id }) => id === 'East')!;
        expect(Math.abs(boxOf(half).x - (start.x + (cx ?? x! + width! / 2)) / 2)).toBeLessThan(2);
      }
      expect(unsound(0.5)).toEqual([]);
    },
  );
});

describe('symbols', () => {
  it('stand on their regions, with areas in proportion', async () => {
    const { all, get } = await (
      await chartsOf({ t: rowsOf({ West: 1, East: 4 }) }, [map({ sizeField: 'v' })])
    ).at();
    expect(get('East')!.at.r! / get('West')!.at.r!).toBeCloseTo(2, 2);
    expect(get('East')!.at.cx).toBeCloseTo(boxOf(all('land')[2]!).x, 0);
  });

  it('are no smaller for a total that has no region', async () => {
    const radiusIn = async (rows: object[]) =>
      (await (await chartsOf({ t: rows }, [map({ sizeField: 'v' })])).at()).get('East')!.at.r;
    expect(await radiusIn(rowsOf({ West: 1, East: 4, World: 400 }))).toBe(
      await radiusIn(rowsOf({ West: 1, East: 4, Atlantis: 2 })),
    );
  });

  it('stand at their coordinates, and a row that has no place is named', async () => {
    const rows = [
      { k: 'a', v: 1, lon: 1.5, lat: 0.5 },
      { k: 'b', v: 2, lon: 0.5, lat: 120 },
    ];
    const { at, diagnostics } = await chartsOf({ t: rows }, [
      map({ longitudeField: 'lon', latitudeField: 'lat' }),
    ]);
    const { all, get } = await at();
    expect(get('a')!.at.cx).toBeCloseTo(boxOf(all('land')[1]!).x, 0);
    expect(get('a')!.at.cy).toBeCloseTo(boxOf(all('land')[1]!).y, 0);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('no place for row 2'),
    ]);
  });
});

it.each([
  ['world', 'South Korea', ['Korea, Rep.', 'Republic of Korea', 'KOR', 'KR', '410', 'Südkorea']],
  ['world', 'North Korea', ["Korea, Dem. People's Rep.", "Democratic People's Republic of Korea"]],
  ['world', 'Dem. Rep. Congo', ['Congo, Dem. Rep.', 'Democratic Republic of Congo', 'Congo - Kinshasa']],
  ['world', 'Congo', ['Congo', 'Congo, Rep.', 'COG']],
  ['world', 'United States of America', ['United States', 'U.S.', 'U.S.A.', 'usa']],
  ['world', "Côte d'Ivoire", ["Cote d'Ivoire", 'Ivory Coast', 'CÔTE D’IVOIRE']],
  ['world', 'Saint Lucia', ['St. Lucia']],
  ['world', 'Greece', ['EL', 'GR']],
  ['world', 'Iceland', ['IS']],
  ['world', 'Andorra', ['AND', '020', '20']],
  ['world', 'Kosovo', ['XK', 'XKX', 'OWID_KOS']],
  ['world', 'Niger', ['Niger']],
  ['us-states', 'California', ['CA', 'Calif.', '06', '6', 'US-CA']],
  ['us-states', 'District of Columbia', ['D.C.', 'Washington, D.C.']],
  ['us-states', 'West Virginia', ['W.Va.', 'WV']],
])('knows, in "%s", the spellings of %s', async (geo, name, spellings) => {
  const [{ regions, layer }] = namingsOf(await loadAtlas(geo, () => Promise.reject(new Error()))) as [
    ReturnType<typeof namingsOf>[number],
  ];
  const found = spellings.map((one) =>
    regions.get(plainName(one))?.map((at) => layer.regions[at]!.names.get('name')),
  );
  expect(found).toEqual(spellings.map(() => [name]));
});

it('draws the world with areas in proportion, and fetches nothing for it', async () => {
  const { at, loads } = await chartsOf({ t: rowsOf({ Algeria: 1, Poland: 2 }) }, [chart({ type: 'map' })]);
  const [algeria, poland] = await Promise.all(
    ['Algeria', 'Poland'].map(async (name) => {
      const { path } = (await at()).get(name)!;
      const next = (index: number) => path[index % path.length]!;
      return path.reduce(
        (sum, x, index) => (index % 2 ? sum : sum + x * next(index + 3) - next(index + 2) * next(index + 1)),
        0,
      );
    }),
  );
  // 2,382,000 and 313,000 square kilometres.
  expect(algeria! / poland! / (2382 / 313)).toBeCloseTo(1, 1);
  expect(loads).toEqual([]);
});

describe('files', () => {
  const topology = (arcs: unknown, line: unknown = square(0, 0)) => ({
    type: 'Topology',
    arcs: [line],
    objects: { other: { type: 'Polygon', arcs: [[0]] }, wanted: { type: 'Polygon', id: 'West', arcs } },
  });

  it('reads TopoJSON with a byte order mark, and takes the object that has the names', async () => {
    const files = { '/m.json': `\ufeff${JSON.stringify(topology([[0]]))}` };
    const { at, diagnostics } = await chartsOf({ t: rowsOf({ West: 1 }) }, [map({ geo: '/m.json' })], {
      files,
    });
    expect(diagnostics).toEqual([]);
    expect((await at()).all('region')).toHaveLength(1);
  });

  it('draws a file in metres with north up', async () => {
    const geo = collection(
      feature('1', 'West', square(5e5, 4e6, 1e3)),
      feature('2', 'East', square(5e5, 4.001e6, 1e3)),
    );
    const { get } = await (await chartsOf({ t }, [map({ geo })])).at();
    expect(boxOf(get('East')!).y).toBeLessThan(boxOf(get('West')!).y);
  });

  it.each<[Props, RegExp]>([
    [{ geo: 'wrold' }, /^unknown-map /],
    [{ geo: '/gone.json' }, /^map-failed .*404/],
    [{ geo: '/cut.json' }, /^bad-map .*not JSON/],
    [{ geo: { type: 'Point', coordinates: [0, 0] } }, /^bad-map .*no polygons/],
    [{ geo: feature('1', 'a', [[0, null]]) }, /^bad-map .*not two numbers/],
    [{ geo: topology([[7]]) }, /^bad-map .*arc/],
    [
      { geo: topology([Array(3000).fill(0)], Array(1000).fill([0, 0])) },
      /^limit-exceeded .*2,000,000 points/,
    ],
    [{ geo: { features: Array(50_001).fill({}) } }, /^limit-exceeded .*50,000 regions/],
    [{ geoKey: 'nmae' }, /^unknown-map .*"id", "name"/],
    [{ longitudeField: 'v' }, /^missing-field /],
    [{ colorRamp: ['red', 'bleu'] }, /^invalid-prop .*"bleu"/],
    [{ type: 'bar' }, /^unused-prop .*geo/],
  ])('names what is wrong with map %#', async (props, problem) => {
    expect(await problemsOf(props, t, { '/cut.json': '{"type":' })).toEqual([expect.stringMatching(problem)]);
  });

  it('has an annotation point at a longitude and a latitude, and names one that it does not show', async () => {
    const notes = [
      <Annotation key="in" id="in" x={2.5} y={0.5} text="Here" />,
      <Annotation key="far" x={0.5} y={60} text="Far" />,
      <Annotation key="half" x={1} text="Half" />,
    ];
    const { at, diagnostics } = await chartsOf({ t }, [chart({ type: 'map', geo: SQUARES }, {}, notes)]);
    const { all, get } = await at();
    const [east, [x, y]] = [
      boxOf(get('East')!),
      /cx="([\d.]+)" cy="([\d.]+)"/.exec(get('in')!.markup)!.slice(1),
    ];
    expect(Math.hypot(Number(x) - east.x, Number(y) - east.y)).toBeLessThan(0.5);
    expect(all('annotation').map(({ text }) => text)).toEqual(['Here']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['note-outside', 'invalid-note']);
  });

  it('has no axis for a reference line', async () => {
    const { diagnostics } = await chartsOf({ t }, [
      chart({ type: 'map', geo: SQUARES }, {}, <ReferenceLine axis="y" value={1} />),
    ]);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('a map has no axis')]);
  });
});
