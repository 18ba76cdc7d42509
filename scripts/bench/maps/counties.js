import counties from 'us-atlas/counties-albers-10m.json' with { type: 'json' };
import { seededRandom } from '../harness/seeded-random.js';

/** The 3,142 counties of the United States, projected already, so that both sides draw the same coordinates. */
export const topology = { ...counties, objects: { counties: counties.objects.counties } };

export const RAMP = ['#ffd166', '#d62828'];
/** Left, top, right and bottom. Most counties stay in sight. */
export const FOCUS = [330, 90, 930, 530];

const random = seededRandom(5);

export const rows = topology.objects.counties.geometries.map(({ id }) => ({
  id,
  before: random(),
  after: random(),
}));
