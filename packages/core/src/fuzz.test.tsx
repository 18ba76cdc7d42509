import { sceneToSvg } from '@scenewright/marks/server';
import { damaged } from '@scenewright/testing';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { loadStoredExpansions } from './engine/stored-expansions.ts';
import {
  Action,
  Background,
  Box,
  InputController,
  KeyMap,
  PointerMap,
  ProgressManager,
  Scene,
} from './index.ts';
import { recallProgress } from './input/recall-progress.ts';
import { decodePanorama } from './elements/environment/decode-panorama.ts';
import { compileScenes } from './server.ts';

afterEach(() => void vi.unstubAllGlobals().restoreAllMocks());

const samplesOf = <Value,>(values: fc.Arbitrary<Value>, numRuns = 900) =>
  fc.sample(values, { seed: 8, numRuns });

/** Compiles a scene for each input, in stories small enough for every diagnostic to be listed. */
async function eachScene<Input>(
  inputs: Input[],
  contentOf: (input: Input, index: number) => React.ReactNode,
) {
  const results = [];
  for (let first = 0; first < inputs.length; first += 150) {
    const batch = inputs.slice(first, first + 150);
    const timeline = await compileScenes(
      batch.map((input, index) => <Scene key={index}>{contentOf(input, index)}</Scene>),
    );
    const found = batch.map((input, index) => {
      const { id, start, end } = timeline.scenes[index]!;
      const codes = timeline.diagnostics.filter(({ sceneId }) => sceneId === id).map(({ code }) => code);
      return { input, codes, timeline, start, at: (t: number) => timeline.sample(start + (end - start) * t) };
    });
    results.push(...found);
  }
  const taken = results.filter(({ codes }) => codes.length === 0);
  const codes = new Set(results.flatMap(({ codes }) => codes));
  // Both sides of the parser are reached.
  expect([taken.length > inputs.length / 10, [...codes]]).toEqual([true, ['invalid-prop']]);
  return taken;
}

it('takes any text as a colour that reads back and mixes, or refuses it', async () => {
  const colors = damaged([
    'tomato',
    '#ff634780',
    'rgb(1 2 3 / 50%)',
    'rgba(1, 2, 3, 0.5)',
    'hsl(120deg 50% 50%)',
    'hwb(1turn 10% none)',
    'oklch(0.7 0.1 200)',
    'lab(50 40 -59)',
    'color(display-p3 1 0 0)',
  ]);
  const taken = await eachScene(samplesOf(colors), (color) => <Box id="box" color={color} />);
  for (const { input, at } of taken)
    for (const t of [0, 0.5]) expect(at(t).get('box')!.color, input).toMatch(/^#[\da-f]{6}$/);
});

it('takes any text as an ease that starts where it should and stays finite, or refuses it', async () => {
  const eases = damaged([
    'none',
    'power2.inOut',
    'back.out(1.7)',
    'elastic.in(1, 0.3)',
    'steps(4)',
    'Sine.easeIn',
  ]);
  const taken = await eachScene(samplesOf(eases), (ease, index) => (
    <>
      <ProgressManager ease={ease} />
      <Box id="box" position={[index, 0, 0]} />
    </>
  ));
  for (const { input, at } of taken) {
    const xAt = (t: number) => (at(t).get('box')!.position as number[])[0]!;
    expect([xAt(0), [0.01, 0.3, 0.5, 0.99].map(xAt).every(Number.isFinite)], input).toEqual([
      Number(at(0).sceneId),
      true,
    ]);
  }
});

it('takes any text as a gradient that makes sound SVG, or refuses it', async () => {
  const gradients = damaged([
    'linear-gradient(45deg, red 10%, rgb(0 0 0 / 50%), #00f 80% 90%)',
    'linear-gradient(to top left, navy, black)',
    'radial-gradient(120% 100% at 50% top, #123, #456 75%)',
  ]);
  const taken = await eachScene(samplesOf(gradients, 600), (gradient) => <Background gradient={gradient} />);
  for (const { input, timeline, start } of taken) {
    const viewport = { width: 160, height: 90 };
    const svg = await sceneToSvg(timeline, { progress: start, viewport, font: false, onProblem: vi.fn() });
    expect(svg, input).not.toMatch(/NaN|Infinity|undefined/);
  }
});

it('takes any value as a key binding with known modifiers and a known button, or refuses it', async () => {
  const modifiers = fc.oneof(
    fc.array(damaged(['alt', 'ctrl', 'meta', 'shift']), { maxLength: 2 }),
    fc.anything(),
  );
  const button = fc.oneof(damaged(['left', 'right']), fc.integer({ min: -1, max: 3 }), fc.double());
  const bindings = fc.record(
    { keyName: damaged(['r', 'ArrowLeft', 'KeyW']), modifiers, button },
    { requiredKeys: ['keyName'] },
  );
  const taken = await eachScene(samplesOf(bindings, 450), ({ keyName, modifiers, button }) => (
    <InputController id="in">
      <Action id="act" type="camera.reset">
        <KeyMap id="key" keyName={keyName} modifiers={modifiers} />
        <PointerMap id="pointer" button={button} />
      </Action>
    </InputController>
  ));
  for (const { input, at } of taken) {
    const { keyName, modifiers } = at(0).get('in/act/key')!;
    expect([keyName, String(modifiers)]).toEqual([
      input.keyName,
      expect.stringMatching(/^((alt|ctrl|meta|shift),?)*$/),
    ]);
    expect(at(0).get('in/act/pointer')!.button).toMatch(/^(left|middle|right)$/);
  }
});

it('reads stored expansions, however damaged, without failing', () => {
  vi.spyOn(console, 'warn').mockReturnValue();
  const read = (textContent: string) => {
    const cache = new Map();
    vi.stubGlobal('document', { querySelectorAll: () => [{ textContent }] });
    loadStoredExpansions(cache);
    return [...cache];
  };
  const stored = '{"version":1,"entries":{"a":[1]}}';
  expect([read(stored), read(stored.replace('1', '2'))]).toEqual([[['a', [1]]], []]);
  for (const text of ['null', '{"version":1}', ...samplesOf(damaged([stored]))])
    expect(() => read(text), text).not.toThrow();
});

it('recalls a finite place or none, whatever is stored', () => {
  vi.stubGlobal('location', { pathname: '/', search: '' });
  vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ type: 'reload' } as never]);
  const recall = (text: string) => {
    vi.stubGlobal('sessionStorage', { getItem: () => text, removeItem: vi.fn() });
    return recallProgress(undefined);
  };
  expect(recall('0.625')).toBe(0.625);
  for (const text of samplesOf(damaged(['0.625', '1.3e-7'])))
    expect(Number.isFinite(recall(text) ?? 0), text).toBe(true);
});

it('decodes a damaged HDR to as many pixels as it claims, or says that it is damaged', async () => {
  const files = damaged([
    `RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n\x02\x02\0\x08${'\x88\x80'.repeat(4)}`,
  ]);
  const outcomes = new Set();
  for (const file of samplesOf(files, 500)) {
    const bytes = Uint8Array.from(Buffer.from(`#?${file}`, 'latin1'));
    const outcome = await decodePanorama('/sky', bytes.buffer).then(
      ({ whole: { image } }) => image.width > 0 && image.data.length === image.width * image.height * 4,
      (error) => error.message.replace(/ \(.*/s, ''),
    );
    outcomes.add(outcome === false ? file : outcome);
  }
  expect(outcomes).toEqual(new Set([true, 'it is damaged or cut short']));
});
