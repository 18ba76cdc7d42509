import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sharedData } from '@scenewright/testing';
import { countCrossings } from './diagrams-real/count-crossings.js';
import { drawOurs } from './diagrams-real/draw-ours.js';
import { drawWithMermaid, showAndMeasure } from './diagrams-real/in-page.js';
import { OURS } from './harness/frames.js';

const MERMAID = 'Mermaid';
const FILE = 'mermaid/real.json';
const FRAME = { width: 1280, height: 720 };
const MIN_NODES = 10;
/** Up to this many nodes, text must be readable. */
const MAX_READABLE_NODES = 30;

const SELECTORS = {
  [OURS]: { nodes: '[data-kind=node]', edges: '[data-kind=edge]' },
  [MERMAID]: { nodes: '.node', edges: '.edge' },
};

const TEXT = { title: 'smallest node text of each flowchart', unit: 'px' };
const WORST = { title: 'the same, where ours compares worst', unit: 'px' };
const LEAST = { title: `smallest node text of all, up to ${MAX_READABLE_NODES} nodes`, unit: 'px' };
const CROSSINGS = { title: 'edge crossings in all', unit: '' };

export const title = () => `real flowcharts of ${MIN_NODES} nodes or more, fitted to 1280 × 720`;

/** Both pictures of each large flowchart, measured in the same way. */
async function measureAll(run, texts) {
  const { page } = await run.newPage({ viewport: FRAME, flat: true });
  await page.setContent('<!doctype html><body style="margin:0">');
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js') });

  async function measure(contender, svg) {
    const { count, textSizes, lines } = await page.evaluate(showAndMeasure, { svg, ...SELECTORS[contender] });
    return { count, size: Math.min(...textSizes), crossings: countCrossings(lines) };
  }

  const results = [];
  for (const [name, text] of Object.entries(texts)) {
    const svg = await page.evaluate(drawWithMermaid, text);
    const theirs = svg && (await measure(MERMAID, svg));
    if (!theirs || theirs.count < MIN_NODES) continue;
    if (run.keepsPictures) await run.picture({ name: `${name} ${MERMAID}`, page });
    const ours = await measure(OURS, await drawOurs(text));
    if (run.keepsPictures) await run.picture({ name: `${name} ${OURS}`, page });
    results.push({ name, nodes: theirs.count, [OURS]: ours, [MERMAID]: theirs });
    console.error(
      `${name}: ${theirs.count} nodes, ${ours.size.toFixed(1)} px to ${theirs.size.toFixed(1)}, ${ours.crossings} crossings to ${theirs.crossings}`,
    );
  }
  return results;
}

export default async function (run) {
  const file = sharedData(FILE);
  if (!file) {
    run.sheet.notes.push(
      `Not measured. It needs ../shared/data/${FILE}, beside the checkout: a JSON object whose values are Mermaid texts.`,
    );
    return;
  }
  const results = await measureAll(run, JSON.parse(readFileSync(file, 'utf8')));
  if (results.length === 0) throw new Error(`${file} has no flowchart of ${MIN_NODES} nodes or more.`);
  const ratioOf = (result) => result[OURS].size / result[MERMAID].size;
  const worst = results.reduce((least, result) => (ratioOf(result) < ratioOf(least) ? result : least));
  const readable = results.filter(({ nodes }) => nodes <= MAX_READABLE_NODES);

  for (const contender of [OURS, MERMAID]) {
    for (const result of results) run.sheet.add(TEXT, contender, result[contender].size);
    run.sheet.add(WORST, contender, worst[contender].size);
    run.sheet.add(LEAST, contender, Math.min(...readable.map((result) => result[contender].size)));
    run.sheet.add(
      CROSSINGS,
      contender,
      results.reduce((sum, result) => sum + result[contender].crossings, 0),
    );
  }
  run.sheet.check(TEXT, { of: OURS, to: MERMAID, atLeast: 1.3 });
  run.sheet.check(WORST, { of: OURS, to: MERMAID, atLeast: 1 });
  run.sheet.check(LEAST, { of: OURS, atLeast: 9 });
  run.sheet.check(CROSSINGS, { of: OURS, to: MERMAID, atMost: 1 });
  run.sheet.notes.push(`${results.length} flowcharts. Ours compares worst on ${worst.name}.`);
}
