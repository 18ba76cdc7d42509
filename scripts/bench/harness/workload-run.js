import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, Picture } from '@scenewright/testing';
import { VIEW } from './in-page.js';
import { Exhausted, probe } from './probe.js';
import { Sheet } from './sheet.js';
import { serveSite } from './site.js';

/** So that every load is a first visit. */
const PACED = ['--disable-gpu-program-cache'];
/** A software GPU takes most of a minute over the shadows of one large SVG. */
const FLAT = ['--disable-gpu'];
/** Frames come as fast as they are made, so a run holds several times as many. A page that waits for one spins. */
const UNPACED = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];

/** The most CPU that one task took, on the thread that made the mark. */
function longestTaskIn(trace) {
  const { traceEvents } = JSON.parse(trace);
  const mark = traceEvents.find(({ name }) => name === 'started');
  const tasks = traceEvents.filter(({ pid, tid }) => pid === mark.pid && tid === mark.tid);
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

/** One workload's browser, pages and figures. */
export class WorkloadRun {
  sheet = new Sheet();
  #settings;
  #browsers = new Map();
  #sites = [];
  #exhausted = new Set();
  #turn = 0;

  /** @param {{ workload: string, quick?: boolean, pictures?: string }} settings */
  constructor(settings) {
    this.#settings = settings;
  }

  /** How often to repeat something: `count` times, or far fewer in a quick run. */
  times(count) {
    return this.#settings.quick ? Math.ceil(count / 4) : count;
  }

  /** An empty page, in a process of its own. A `flat` one has no WebGL. */
  async newPage({ viewport = VIEW, paced = true, flat = false } = {}) {
    const flags = flat ? FLAT : paced ? PACED : UNPACED;
    if (!this.#browsers.has(flags)) this.#browsers.set(flags, await launchBrowser(flags));
    const page = await this.#browsers.get(flags).newPage({ viewport });
    return probe(page);
  }

  /**
   * Loads a contender's page, and gives its probe once it has started. With `traced`, its `load` says how that went.
   * @param {import('./site.js').Contender} contender
   */
  async open(contender, { spared = true, traced = false, ...kind } = {}) {
    const site = await serveSite(contender);
    this.#sites.push(site);
    const own = await this.newPage(kind);
    const browser = own.page.context().browser();
    if (traced) await browser.startTracing(own.page, { categories: ['toplevel', 'blink.user_timing'] });
    let firstFrame, trace;
    try {
      await own.page.goto(site.url + (spared ? '?spared' : ''), { timeout: 0 });
      firstFrame = await own.evaluate('started');
      // What the first frame leaves to do, such as its paint, is part of loading.
      await own.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    } finally {
      if (traced) trace = await browser.stopTracing();
    }
    const load = trace && { firstFrame, longestTask: longestTaskIn(trace), script: site.fetchedScript() };
    return { ...contender, ...own, load };
  }

  /**
   * Runs `work` for each contender in each round, and gives the last round's results. The order changes from round
   * to round. A contender that is exhausted gets a note, and no more turns.
   */
  async inTurns(contenders, rounds, work) {
    for (const { name } of contenders) this.sheet.contenders.add(name);
    const results = [];
    for (let round = 0; round < rounds; round++) {
      const order = [...contenders.keys()];
      if (this.#turn++ % 2 === 1) order.reverse();
      for (const index of order) {
        const { name } = contenders[index];
        if (this.#exhausted.has(name)) continue;
        try {
          results[index] = await work(contenders[index]);
        } catch (error) {
          if (!(error instanceof Exhausted)) throw error;
          this.#exhausted.add(name);
          this.sheet.notes.push(`${name} did not finish: it ${error.message}.`);
        }
      }
    }
    return results.filter(Boolean);
  }

  /**
   * Records what `work` returns for each contender, in turns, after some rounds that do not count. A contender that
   * is `slow` has only three rounds, each long enough to be its own warm-up.
   */
  async measure(measure, contenders, { rounds, warmUps = 0 }, work) {
    const quick = contenders.filter(({ slow }) => !slow);
    await this.inTurns(quick, this.times(warmUps), work);
    for (let round = 0; round < this.times(rounds); round++) {
      await this.inTurns(round < 3 ? contenders : quick, 1, async (contender) =>
        this.sheet.add(measure, contender.name, await work(contender)),
      );
    }
  }

  get keepsPictures() {
    return this.#settings.pictures !== undefined;
  }

  /** A screenshot, which is also saved if the command was asked to. */
  async picture({ name, page }) {
    const { pictures, workload } = this.#settings;
    const png = await page.screenshot({ timeout: 120_000 });
    if (pictures) {
      mkdirSync(pictures, { recursive: true });
      writeFileSync(join(pictures, `${`${workload} ${name}`.replace(/\W+/g, '-')}.png`), png);
    }
    return new Picture(png);
  }

  async closePages() {
    const contexts = [...this.#browsers.values()].flatMap((browser) => browser.contexts());
    await Promise.all([...contexts, ...this.#sites.splice(0)].map((one) => one.close()));
  }

  async close() {
    await Promise.all([...this.#browsers.values(), ...this.#sites].map((one) => one.close()));
  }
}
