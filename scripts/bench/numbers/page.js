import { seededRandom } from '../harness/seeded-random.js';
import { makeRows, SCENES } from './rows.js';

/** The last scene holds, which costs nothing and would flatter everyone. */
const MOVING = (SCENES - 1) / SCENES;
export const STEPS_PER_SCENE = 10;
const STEPS = STEPS_PER_SCENE * (SCENES - 1);
const random = seededRandom(7);
const forwards = Array.from({ length: STEPS }, (_, step) => ((step + 0.5) / STEPS) * MOVING);
const PATHS = {
  sweep: [...forwards, ...forwards.toReversed()],
  jumps: Array.from({ length: 2 * STEPS }, () => random() * MOVING),
};

/**
 * The exports of a contender's page. `toInput(rows, options)` gives the data in the contender's own form, and is not
 * timed. `make(input)` gives `seek(progress)`, `read(index)` for an element's seven numbers, and perhaps `dispose()`.
 */
export function pageOf(toInput, make) {
  let options, input, built;
  let step = 0;
  return {
    start: (given) => void (options = given),
    /** The input is made anew each time, so that nothing can be remembered about it. */
    prepare() {
      built?.dispose?.();
      built = undefined;
      input = toInput(makeRows(options.count), options);
    },
    async build() {
      built = await make(input);
      input = undefined;
    },
    /** Goes on along a path for some milliseconds, `batch` steps at a time. Returns the steps taken. */
    seekAlong(name, milliseconds, batch) {
      const [path, first, until] = [PATHS[name], step, performance.now() + milliseconds];
      do {
        for (let taken = 0; taken < batch; taken++) built.seek(path[step++ % path.length]);
      } while (performance.now() < until);
      return step - first;
    },
    valuesAt(progress, indices) {
      built.seek(progress);
      return indices.flatMap(built.read);
    },
  };
}
