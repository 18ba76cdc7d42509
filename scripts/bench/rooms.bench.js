import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { io } from 'socket.io-client';

const OURS = 'Scenewright';
const BARE = 'bare socket.io';
const MOVES_PER_ROUND = 10;
/** Longer than a page rests between two requests, as a presenter's key presses are. */
const PAUSE_MS = 100;
const GIVE_UP_MS = 10_000;

export const sizes = [1000];
export const title = (count) => `a presenter and ${count.toLocaleString('en')} followers, on loopback`;

/** Our pages' own client. A follower has heard when it has checked the place and could show it. */
async function roomClients(server, secret) {
  const { PLACE_KEY, presentersPlace } = await import('../../packages/live/src/follow/place.ts');
  const { connect } = await import('../../packages/live/src/state/connect.ts');
  const { Room } = await import('../../packages/live/src/state/room.ts');
  return async (onPlace) => {
    const room = new Room();
    const close = connect(room, { server, token: randomUUID(), secret: onPlace ? undefined : secret });
    await new Promise((done) => room.status.subscribe(done));
    room.changed.subscribe(() => onPlace?.(presentersPlace(room)));
    return { close, send: (place) => void room.set(PLACE_KEY, place) };
  };
}

const bareClients = (server) => async (onPlace) => {
  const socket = io(server.origin, { transports: ['websocket'], forceNew: true });
  await new Promise((done) => socket.once('connect', done));
  if (onPlace) socket.on('place', onPlace);
  return { close: () => socket.disconnect(), send: (place) => socket.emit('place', place) };
};

async function gather(name, kind, clientsOf, count, cleanups) {
  const secret = randomUUID();
  const child = fork(new URL('rooms/server.js', import.meta.url), [kind, secret]);
  cleanups.push(() => child.kill());
  const [port] = await once(child, 'message');
  const join = await clientsOf(new URL(`http://127.0.0.1:${port}/`), secret);
  const presenter = await join();
  cleanups.push(presenter.close);
  const steps = new Array(count).fill(0);
  let step = 0;
  let onHeard;
  for (let index = 0; index < count; index++) {
    const { close } = await join((place) => {
      steps[index] = place.step;
      if (place.step === step) onHeard();
    });
    cleanups.push(close);
  }

  /** Makes some moves at once. Resolves to each follower's delay in hearing of the last. */
  async function move(moves = 1) {
    const delays = [];
    const began = performance.now();
    const heard = new Promise((done) => {
      onHeard = () => delays.push(performance.now() - began) === count && done();
    });
    for (let made = 0; made < moves; made++)
      presenter.send({ story: 'title', scene: 'plan', at: 0.25, step: ++step });
    await Promise.race([heard, setTimeout(GIVE_UP_MS, undefined, { ref: false })]);
    await setTimeout(PAUSE_MS);
    return [...delays, ...new Array(count - delays.length).fill(GIVE_UP_MS)];
  }

  return { name, move, behind: () => steps.filter((one) => one !== step).length };
}

export default async function (run, count) {
  const cleanups = [];
  try {
    const contenders = [
      await gather(OURS, 'room', roomClients, count, cleanups),
      await gather(BARE, 'bare', bareClients, count, cleanups),
    ];
    const delay = { title: '99th-percentile delay of a move', unit: 'ms' };
    await run.measure(delay, contenders, { rounds: 12, warmUps: 2 }, async ({ move }) => {
      const delays = [];
      for (let made = 0; made < MOVES_PER_ROUND; made++) delays.push(...(await move()));
      return delays.sort((a, b) => a - b)[Math.ceil(delays.length * 0.99) - 1];
    });
    run.sheet.check(delay, { of: OURS, to: BARE, atMost: 2 });

    const missed = { title: 'Followers not at the final place after 50 moves at once', unit: 'followers' };
    await run.measure(missed, contenders, { rounds: 1 }, ({ move, behind }) => move(50).then(behind));
    run.sheet.check(missed, { of: OURS, atMost: 0 });
    run.sheet.notes.push(
      'Each server has a process of its own. All followers share one, so a delay includes the work of those who heard first.',
    );
  } finally {
    for (const cleanup of cleanups.reverse()) cleanup();
  }
}
