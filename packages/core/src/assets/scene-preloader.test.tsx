import { afterEach, expect, it, vi } from 'vitest';
import {
  asset,
  corePlugin,
  defineElement,
  definePlugin,
  ImageSequence,
  Scene,
  type Diagnostic,
} from '../index.ts';
import { compileScenes } from '../server.ts';
import { AssetStore } from './asset-store.ts';
import { ScenePreloader } from './scene-preloader.ts';

afterEach(() => vi.useRealTimers().unstubAllGlobals());

/** Visits a scene whose one file is on its way until the test says otherwise. */
async function visitSlowFile() {
  const file = {} as { arrive(): void; fail(error: Error): void };
  const load = () => new Promise<void>((arrive, fail) => Object.assign(file, { arrive, fail }));
  const Thing = defineElement({
    name: 'Thing',
    props: { src: asset({ loader: { load }, about: 'Its file.' }) },
  });
  const timeline = await compileScenes(
    <Scene key="only">
      <Thing id="thing" src="/slow.glb" />
    </Scene>,
    { plugins: [corePlugin(), definePlugin({ name: 'things', elements: [Thing] })] },
  );
  vi.useFakeTimers();
  const standing = new Set<Diagnostic>();
  const preloader = new ScenePreloader(new AssetStore(), (diagnostic) => {
    standing.add(diagnostic);
    return () => standing.delete(diagnostic);
  });
  preloader.visit(timeline, 0);
  async function saidAfter(seconds: number): Promise<string[]> {
    await vi.advanceTimersByTimeAsync(seconds * 1000);
    return [...standing].map(({ severity, message }) => `${severity} ${message}`);
  }
  return { file, preloader, saidAfter };
}

it('names a file that is slow, until it comes', async () => {
  const { file, saidAfter } = await visitSlowFile();
  expect(await saidAfter(29)).toEqual([]);
  expect(await saidAfter(1)).toEqual([
    expect.stringMatching(/^warning .*src="\/slow.glb" is still loading after 30 seconds/),
  ]);
  file.arrive();
  expect(await saidAfter(0)).toEqual([]);
});

it('gives only the cause once a slow file has failed', async () => {
  const { file, saidAfter } = await visitSlowFile();
  await saidAfter(30);
  file.fail(new Error('the request failed'));
  expect(await saidAfter(0)).toEqual([expect.stringMatching(/^error .*"\/slow.glb".*the request failed/)]);
});

it.each(['has come', 'is no longer wanted'])('keeps no timer for a file that %s', async (outcome) => {
  const { file, preloader, saidAfter } = await visitSlowFile();
  if (outcome === 'has come') file.arrive();
  else preloader.clear();
  expect([await saidAfter(0), vi.getTimerCount()]).toEqual([[], 0]);
});

it('speaks once for all the images of a sequence', async () => {
  const timeline = await compileScenes(
    <Scene key="only">
      <ImageSequence src="/wrong/###.png" count={120} />
    </Scene>,
  );
  vi.useFakeTimers();
  const answers: (() => void)[] = [];
  vi.stubGlobal(
    'fetch',
    () => new Promise((answer) => answers.push(() => answer(new Response(null, { status: 404 })))),
  );
  const standing = new Set<Diagnostic>();
  new ScenePreloader(new AssetStore(), (diagnostic) => {
    standing.add(diagnostic);
    return () => standing.delete(diagnostic);
  }).visit(timeline, 0);
  await vi.advanceTimersByTimeAsync(30_000);
  expect([...standing]).toMatchObject([{ code: 'asset-slow' }]);
  for (const answer of answers) answer();
  await vi.advanceTimersByTimeAsync(0);
  expect([...standing].map(({ message }) => message)).toEqual([
    expect.stringMatching(/"\/wrong\/001.png" and 119 more could not be loaded: .*404/),
  ]);
});

/** Four scenes with a file each, none of which comes until the test says so. */
async function fourScenes() {
  const arrivals = new Map<string, () => void>();
  const loader = { load: (url: string) => new Promise<void>((arrive) => arrivals.set(url, arrive)) };
  const Thing = defineElement({ name: 'Thing', props: { src: asset({ loader, about: 'Its file.' }) } });
  const timeline = await compileScenes(
    ['a', 'b', 'c', 'd'].map((name) => (
      <Scene key={name}>
        <Thing id={name} src={name} />
      </Scene>
    )),
    { plugins: [corePlugin(), definePlugin({ name: 'things', elements: [Thing] })] },
  );
  vi.useFakeTimers();
  const preloader = new ScenePreloader(new AssetStore(), () => () => undefined);
  const state = () => [[...arrivals.keys()].join(''), preloader.progress.value, preloader.loading.value];
  async function arrive(name: string) {
    arrivals.get(name)!();
    await vi.advanceTimersByTimeAsync(0);
    return state();
  }
  return { timeline, preloader, state, arrive };
}

it('has later scenes wait their turn', async () => {
  const { timeline, preloader, state, arrive } = await fourScenes();
  preloader.visit(timeline, 0);
  expect(state()).toEqual(['a', 0, true]);
  expect(await arrive('a')).toEqual(['ab', 0.5, true]);
  expect([preloader.isSettled(0), preloader.isSettled(1)]).toEqual([true, false]);
  expect(await arrive('b')).toEqual(['abc', 1, false]);
});

it('lets a scene go out of turn when the viewer heads for it, or the one before is overdue', async () => {
  const { timeline, preloader, state } = await fourScenes();
  preloader.visit(timeline, 0);
  preloader.visit(timeline, 0, true);
  expect(state()[0]).toBe('ab');
  await vi.advanceTimersByTimeAsync(30_000);
  expect(state()).toEqual(['abc', 0, true]);
});
