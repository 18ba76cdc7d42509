import states from 'us-atlas/states-10m.json' with { type: 'json' };
import type { Atlas } from './atlas.ts';
import { readGeo } from './read-geo.ts';

/** By FIPS code: the postal code, and then the abbreviations of newspapers and other names. */
const SPELLINGS = `01 AL,Ala;02 AK;04 AZ,Ariz;05 AR,Ark;06 CA,Calif;08 CO,Colo;09 CT,Conn;10 DE,Del;\
11 DC,Washington DC,Dist of Columbia;12 FL,Fla;13 GA;15 HI;16 ID;17 IL,Ill;18 IN,Ind;19 IA;20 KS,Kan;21 KY;22 LA;\
23 ME;24 MD;25 MA,Mass;26 MI,Mich;27 MN,Minn;28 MS,Miss;29 MO;30 MT,Mont;31 NE,Neb;32 NV,Nev;33 NH;34 NJ;35 NM;\
36 NY,New York State;37 NC;38 ND;39 OH;40 OK,Okla;41 OR,Ore;42 PA;44 RI;45 SC;46 SD;47 TN,Tenn;48 TX,Tex;49 UT;\
50 VT;51 VA;53 WA,Wash,Washington State;54 WV,W Va;55 WI,Wis;56 WY,Wyo`;

const spellings = new Map(SPELLINGS.split(';').map((one) => [one.slice(0, 2), one.slice(3).split(',')]));

const regions = readGeo(states)
  .find(({ name }) => name === 'states')!
  .regions.filter(({ names }) => spellings.has(names.get('id')!));

/** The fifty states and the District of Columbia, from the Census Bureau at 1:10 million. */
export const atlas: Atlas = {
  layers: [{ name: '', regions }],
  aliases: [
    regions.map(({ names }) => {
      const id = names.get('id')!;
      const own = spellings.get(id)!;
      return [names.get('name')!, id, `${id}000`, `0400000US${id}`, `US-${own[0]}`, ...own];
    }),
  ],
};
