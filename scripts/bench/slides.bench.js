/** What is timed, with the page's function and its arguments. */
const WORK = [
  ['CPU per step within a slide', 'thereAndBack', 3, false],
  ['CPU per step to another slide', 'thereAndBack', 6, true],
  ['CPU per frame of a transition', 'dissolve', 15],
];

export const title = () =>
  'the middle of a deck whose slides have a title, a sentence and three stepped bullets';

export default async function (run) {
  const contenders = [20, 200].map((count) => ({
    name: `${count} slides`,
    module: 'slides/deck.jsx',
    options: { count },
  }));
  const decks = await run.inTurns(contenders, 1, (deck) =>
    run.open(deck, { viewport: { width: 640, height: 360 } }),
  );
  for (const [title, ...work] of WORK) {
    const measure = { title, unit: 'ms' };
    await run.measure(measure, decks, { rounds: 15, warmUps: 5 }, ({ cpuTime, call }) =>
      cpuTime(() => call(...work)),
    );
    run.sheet.check(measure, { of: '200 slides', to: '20 slides', atMost: 1.5 });
  }
}
