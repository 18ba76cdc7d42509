import { inBrowser } from './in-browser.js';
import { interleave } from './measure.js';

const DECK = new URL('./slides/deck.tsx', import.meta.url);

/** What is timed: its title, the page's function, that function's arguments, and how many things one call does. */
const WORK = [
  ['a step within a slide', 'thereAndBack', [3, false], 6],
  ['a step to another slide', 'thereAndBack', [6, true], 12],
  ['a frame of a transition', 'dissolve', [15], 16],
];

export default function slides() {
  return inBrowser(
    async (open) => {
      const decks = [];
      for (const count of [20, 200]) {
        const page = await open(DECK);
        await page.call('mount', count);
        decks.push([`${count} slides`, page]);
      }

      const comparisons = [];
      for (const [title, name, args, times] of WORK) {
        const contenders = decks.map(([label, page]) => [
          label,
          async () => (await page.cpuTime(name, ...args)) / times,
        ]);
        comparisons.push({
          title: `${title}, main-thread CPU`,
          unit: 'ms',
          samples: await interleave(Object.fromEntries(contenders), { rounds: 15, warmUps: 3 }),
          ratios: [{ of: '200 slides', to: '20 slides', atMost: 1.5 }],
        });
      }
      return comparisons;
    },
    { viewport: { width: 640, height: 360 } },
  );
}
