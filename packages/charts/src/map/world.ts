import codes from 'i18n-iso-countries/codes.json' with { type: 'json' };
import english from 'i18n-iso-countries/langs/en.json' with { type: 'json' };
import { merge } from 'topojson-client';
import type { GeometryCollection, MultiPolygon, Polygon, Topology } from 'topojson-specification';
import countries from 'world-atlas/countries-50m.json' with { type: 'json' };
import { getOrCreate } from '../get-or-create.ts';
import type { Atlas } from './atlas.ts';
import { readGeo } from './read-geo.ts';

type Shape = Polygon<{ name: string }> | MultiPolygon<{ name: string }>;

/** Natural Earth gives these no code. Tables count them as ISO 3166 does. */
const CODES: Record<string, string | undefined> = {
  Kosovo: 'XK',
  Somaliland: 'SO',
  'N. Cyprus': 'CY',
  'Indian Ocean Ter.': 'AU',
};

/** How the World Bank, the UN, the IMF, Eurostat and Our World in Data write what the ISO list does not. */
const SPELLINGS: Record<string, string | undefined> = {
  BN: 'Brunei',
  BO: 'Bolivia (Plurinational State of)',
  CD: 'Congo, Dem. Rep.|DR Congo|DRC|Congo (Kinshasa)|Zaire',
  CG: 'Congo|Congo, Rep.|Congo (Brazzaville)',
  CN: 'China, Mainland|China, P.R.: Mainland',
  CV: 'Cabo Verde',
  DE: 'Germany (until 1990 former territory of the FRG)',
  EG: 'Egypt, Arab Rep.',
  FM: 'Micronesia (country)|Micronesia, Fed. Sts.',
  GB: 'UK|Britain|United Kingdom of Great Britain and Northern Ireland',
  GR: 'EL',
  HK: 'Hong Kong SAR|Hong Kong SAR, China|Hong Kong, China|China, Hong Kong Special Administrative Region',
  IR: 'Iran, Islamic Rep.',
  KG: 'Kyrgyz Republic',
  KP: 'Korea, Dem. People’s Rep.|Korea, Dem. Rep.|DPRK|DPR Korea',
  KR: 'Korea',
  LA: 'Lao PDR|Lao',
  MD: 'Moldova',
  MF: 'Saint Martin',
  MK: 'Macedonia, FYR|FYROM|Former Yugoslav Republic of Macedonia',
  MM: 'Burma',
  MO: 'Macau|Macao SAR|Macao SAR, China|Macao, China|China, Macao Special Administrative Region',
  NL: 'Netherlands (Kingdom of the)',
  PS: 'West Bank and Gaza|Occupied Palestinian Territory',
  SK: 'Slovak Republic',
  SO: 'Somalia, Fed. Rep.',
  SZ: 'Swaziland',
  TL: 'East Timor|Timor',
  TR: 'Turkey|Türkiye',
  VA: 'Holy See|Vatican City',
  VE: 'Venezuela, RB|Venezuela (Bolivarian Republic of)',
  VI: 'United States Virgin Islands',
  VN: 'Viet Nam',
  XK: 'XKX|KSV|KOS|OWID_KOS|Kosovo (under United Nations Security Council Resolution 1244/99)',
  YE: 'Yemen, Rep.',
};

const LANGUAGES = ['en', 'fr', 'es', 'de', 'it', 'pt', 'nl'];

const topology = countries as unknown as Topology<{ countries: GeometryCollection }>;
const isoNames: Record<string, string | string[] | undefined> = english.countries;

const shapesByCode = new Map<string, Shape[]>();
for (const shape of topology.objects.countries.geometries as Shape[]) {
  const { name } = shape.properties!;
  const code = CODES[name] ?? codes.find(([, , number]) => number === shape.id)?.[0] ?? name;
  // Antarctica is in no table, and would take a seventh of the height.
  if (code !== 'AQ') getOrCreate(shapesByCode, code, () => []).push(shape);
}

const features = Array.from(shapesByCode, ([id, shapes]) => ({
  id,
  properties: (shapes.find((shape) => shape.id) ?? shapes[0]!).properties,
  geometry: merge(topology, shapes),
}));

const translators = LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' }));

/** The countries of the world, from Natural Earth at 1:50 million. */
export const atlas: Atlas = {
  layers: readGeo(features),
  aliases: [
    features.map(({ id, properties }) => [
      properties!.name,
      ...(codes.find(([code]) => code === id)?.slice(0, 3) ?? []),
      ...(SPELLINGS[id]?.split('|') ?? []),
    ]),
    features.map(({ id }) => [isoNames[id] ?? []].flat()),
    ...translators.map((names) => features.map(({ id }) => (id.length === 2 ? [names.of(id)!] : []))),
  ],
  views: {
    Africa: [-19, -35, 52, 38],
    Asia: [30, -11, 146, 56],
    Europe: [-22, 35, 42, 71],
    'Middle East': [25, 12, 63, 42],
    'North America': [-140, 7, -55, 72],
    Oceania: [112, -47, 180, 0],
    'South America': [-82, -56, -34, 13],
  },
};
