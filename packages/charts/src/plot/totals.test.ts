import { describe, expect, it } from 'vitest';
import { rowsOf } from '../read-back.fixture.tsx';
import { shaped } from '../shape/values.fixture.tsx';

const people = rowsOf({ DE: 83, FR: 67, TR: 82, EA19: 342, EU28: 513, EU27_2020: 447 });

describe('a group of countries', () => {
  it('is named among its members, with the other groups', async () => {
    expect((await shaped(people)).said).toMatch(/^total-row.*"EA19".*The same goes for "EU28", "EU27_2020"/);
    const world = rowsOf({
      India: 14,
      China: 14,
      World: 80,
      'Lower middle income': 32,
      'High income': 12,
      Asia: 47,
    });
    expect((await shaped(world)).said).toMatch(/^total-row.*"World"/);
  });

  it('is named where it is added to its members', async () => {
    const rows = people.map(({ k, v }) => ({ k: 2019, geo: k, v }));
    expect((await shaped(rows, { aggregate: 'sum' })).said).toMatch(/^total-row.*"EA19" in the field "geo"/);
  });

  it('is named in a whole, however small', async () => {
    const rows = rowsOf({ Germany: 5, France: 4, 'Euro area': 3 });
    expect((await shaped(rows, {}, { type: 'pie' })).said).toMatch(/^total-row.*"Euro area"/);
    expect((await shaped(rows, { normalize: true })).said).toMatch(/^total-row.*"Euro area"/);
  });

  it('is left alone as an average, when asked for, and apart from its members', async () => {
    expect((await shaped(rowsOf({ DE: 3, FR: 8, ES: 14, EU28: 6 }))).said).toBe('');
    expect((await shaped(people, { filter: { k: ['DE', 'FR', 'EU28'] } })).said).toBe('');
    expect((await shaped(rowsOf({ EU28: 15, China: 14, US: 21 }), {}, { type: 'pie' })).said).toBe('');
  });
});
