/**
 * Runs each contender once a round, starting each round with the next, and returns their figures by name.
 * @param {Record<string, () => number | Promise<number>>} contenders
 */
export async function interleave(contenders, { rounds = 9, warmUps = 2 } = {}) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const figure = await contenders[name]();
      if (round >= warmUps) samples[name].push(figure);
    }
  }
  return samples;
}

/** The milliseconds of CPU that this process spends on `work`, its garbage collector's threads included. */
export async function cpuTime(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Collects twice: the first pass only queues typed arrays' memory to be freed. */
export function collectGarbage() {
  globalThis.gc();
  globalThis.gc();
}

/** The bytes that stay alive for as long as the result of `make` does. */
export async function retainedBytes(make) {
  const used = () => {
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const held = [await make()];
  const after = used();
  held.pop();
  return after - before;
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seededRandom(seed = 1) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
