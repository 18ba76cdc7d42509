// An object for each element, a track for each number, and the values pushed to listeners on a tick of our own.
import { createRafDriver, getProject } from '@theatre/core';
import { pageOf } from './page.js';
import { KEYS, SCENES } from './rows.js';

/** The Bézier curve nearest to `sine.inOut`, as the handles on either side of a keyframe. */
const HANDLES = [0.636, 1, 0.364, 0];
const PROPS = Object.fromEntries(KEYS.map((key) => [key, 0]));
const trackIdByPropPath = Object.fromEntries(KEYS.map((key) => [JSON.stringify([key]), key]));
let projects = 0;

/** The file that Theatre's editor would have exported. */
function stateOf({ ids, scenes }) {
  const trackOf = (index, key) => ({
    type: 'BasicKeyframedTrack',
    keyframes: scenes.map((rows, position) => ({
      id: String(position),
      position,
      value: rows[index][key],
      handles: HANDLES,
      connectedRight: true,
      type: 'bezier',
    })),
  });
  const tracksOf = (index) => ({
    trackIdByPropPath,
    trackData: Object.fromEntries(KEYS.map((key) => [key, trackOf(index, key)])),
  });
  const tracksByObject = Object.fromEntries(ids.map((id, index) => [id, tracksOf(index)]));
  const sequence = { type: 'PositionalSequence', length: SCENES, subUnitsPerUnit: 30, tracksByObject };
  const sheetsById = { story: { staticOverrides: { byObject: {} }, sequence } };
  return { ids, state: { definitionVersion: '0.4.0', revisionHistory: [], sheetsById } };
}

async function buildSheet({ ids, state }) {
  const project = getProject(`story-${projects++}`, { state });
  await project.ready;
  const sheet = project.sheet('story');
  const driver = createRafDriver();
  const values = [];
  const stops = ids.map((id, index) =>
    sheet.object(id, PROPS).onValuesChange((now) => (values[index] = now), driver),
  );
  return {
    seek(progress) {
      sheet.sequence.position = progress * SCENES;
      driver.tick(0);
    },
    read: (index) => KEYS.map((key) => values[index][key]),
    dispose: () => stops.forEach((stop) => stop()),
  };
}

export const { start, prepare, build, seekAlong, valuesAt } = pageOf(stateOf, buildSheet);
