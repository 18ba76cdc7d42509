// What only pies and donuts need.
export { curlIntoRing } from './blend/curl-into-ring.ts';
export { overtakeSlices } from './blend/overtake-slices.ts';
export { layOutSlices } from './layout/slices.ts';
