import { Picture } from '@scenewright/testing';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, write } from '../command-line.fixture.ts';
import { checkAnyEdits, START } from './studio-any-edits.fixture.ts';
import { ENGINE, Sitting } from './studio.fixture.ts';

/** Its camera sees 10 units from top to bottom. */
const SHAPES = `import { Box, Camera, Group, Lighting, Point, Scene, ScrollStory, TextBox } from '@scenewright/core';
import { corePlugin, defineElement, definePlugin, number } from '@scenewright/core';
const Bell = defineElement({ name: 'Bell', props: { pitch: number({ required: true, about: 'In hertz.' }) } });
const plugins = [corePlugin(), definePlugin({ name: 'bells', elements: [Bell] })];
const Caption = ({ words }) => <TextBox x={0} y={0.85} w={0.3} h={0.15}>{words}</TextBox>;
export default function Story() {
  return (
    <ScrollStory plugins={plugins}>
      <Scene key="a">
        <Camera position={[0, 0, 10]} fov={53.13} />
        <Lighting><Point position={[0, 2, 5]} /></Lighting>
        <Box id="middle" />
        <Group id="pair" opacity={2 / 2}><Box id="left" position={[-4, 0, 0]} /></Group>
        <Caption words="Hello" />
      </Scene>
      <Scene key="b"><Box id="middle" position={[0, -4, 0]} /></Scene>
      {['c', 'd'].map((key) => <Scene key={key} />)}
    </ScrollStory>
  );
}
`;

const NODES = `import { Scene, SceneReel } from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramGroup, DiagramNode, diagramPlugin, ManualLayout } from '@scenewright/diagram';
export default (
  <>
    <SceneReel height={400}><Scene key="above" /></SceneReel>
    <SceneReel height={700} plugins={[diagramPlugin()]}>
      <Scene key="below">
        <Diagram id="map">
          <ManualLayout />
          <DiagramGroup id="both">
            <DiagramNode id="here" position={[0.2, 0.5]} />
            <DiagramNode id="there" position={[0.8, 0.5]} />
            <DiagramEdge from="here" to="there" />
          </DiagramGroup>
        </Diagram>
      </Scene>
    </SceneReel>
  </>
);
`;

const corners = Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer).toString('base64');
const TRIANGLE = {
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [1, 1, 0] }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [{ byteLength: 36, uri: `data:application/octet-stream;base64,${corners}` }],
};

// One sitting: each test starts where the last left off.
describe('the studio’s tools', { timeout: 600_000 }, () => {
  const tools = folderWith({ code: '#!/bin/sh\necho "$@" > "$0.log"\nexit 3\n' });
  chmodSync(join(tools, 'code'), 0o755);
  const studio = new Sitting(
    { 'story.tsx': START, 'public/thing.gltf': JSON.stringify(TRIANGLE) },
    { LAUNCH_EDITOR: join(tools, 'code') },
  );
  const { folder, disk, button, field, idle, banners, scenes, click, type, drag } = studio;

  const surface = () => studio.page.locator('.surface');
  const rows = (which = '') => studio.page.locator(`.list .row${which} > span`).allInnerTexts();
  const selected = () => rows('[aria-pressed=true]');
  const press = (key: string) => studio.page.keyboard.press(key).then(idle);
  const saved = () => press('Control+s').then(() => disk());
  const at = (x: number, y: number) => [0.5 + x / (160 / 9), 0.5 - y / 10] as const;

  /** A prop's numbers in the frame that is on the screen. */
  const shown = (id: string, prop: string, count = 3) =>
    studio.page.evaluate<number[]>(`{
      const { timeline, frame } = ${ENGINE}.sampled;
      const { offset, definition } = timeline.elementsAt(frame.sceneIndex).find(({ id }) => id === '${id}');
      [...frame.values.subarray(offset + definition.slots.${prop}).slice(0, ${count})];
    }`);

  async function tap([x, y]: readonly [number, number], ...modifiers: 'Shift'[]): Promise<void> {
    await studio.page.nextFrame();
    const { width, height } = (await surface().boundingBox())!;
    await surface().click({ position: { x: x * width, y: y * height }, modifiers });
    await idle();
  }

  /** Drags between two points of the world. */
  async function pull(from: [number, number], [x, y]: [number, number], meanwhile?: () => Promise<unknown>) {
    const unit = (await surface().boundingBox())!.height / 10;
    await drag(surface(), at(...from), [(x - from[0]) * unit, (from[1] - y) * unit], meanwhile);
  }

  it.each([
    ['Portrait', 2],
    ['Wide', 1],
  ] as const)(
    'saves source that compiles to what it showed, and undoing restores the bytes: %s, seed %i',
    (size, seed) => checkAnyEdits(studio, size, seed),
  );

  it('selects several, in the viewport or the outline, and edits them as one step', async () => {
    write(folder, { 'story.tsx': SHAPES });
    await expect.poll(scenes).toEqual(['1 a', '2 b', '3 c', '4 d']);
    await click('1 a', 'middle Box', 'This scene');
    await studio.page.evaluate(`${ENGINE}.handle.drawn()`);
    await expect
      .poll(() => studio.page.locator('.statistics').innerText())
      .toMatch(/\d draw calls? · [\d,]+ tri/);
    await tap(at(-4, 0));
    await tap(at(0, 0), 'Shift');
    expect(await selected()).toEqual(['middle', 'left']);
    expect(await field('position x').getAttribute('placeholder')).toBe('mixed');
    await type('position y', '1');
    await click('Snap');
    await pull([0, 2], [0, 1.05], async () => {
      await expect.poll(() => shown('pair/left', 'position')).toEqual([-4, 0, 0]);
    });
    await button('Undo: Move middle').waitFor();
    expect(await saved()).toBe(
      SHAPES.replace('<Box id="middle" />', '<Box id="middle" position={[0, 0, 0]} />'),
    );
    await button('left Box').click({ modifiers: ['Control'] });
    expect(await selected()).toEqual(['middle']);
  });

  it('rotates with R and scales with S, in steps while it snaps, and Escape cancels a drag', async () => {
    await press('r');
    await pull([1.05, 1.05], [0.7, 1.4]);
    const turn = parseFloat(await field('rotation z').inputValue());
    expect([turn > 0, turn % 15, await field('rotation x').inputValue()]).toEqual([true, 0, '0°']);
    await press('Control+z');
    await press('s');
    await pull([1, 0], [1.53, 0]);
    expect(await shown('middle', 'scale')).toEqual([1.5, 1, 1]);
    await click('Snap');
    await pull([0, 1], [0, 1.53]);
    expect(await shown('middle', 'scale')).toEqual([1.5, expect.closeTo(1.53, 1.7), 1]);
    await press('Control+z');
    await press('g');
    await pull([1, 0], [3, 0], async () => {
      await expect.poll(async () => (await shown('middle', 'position'))[0]).toBeCloseTo(2, 1);
      await studio.page.keyboard.press('Escape');
    });
    await expect.poll(() => shown('middle', 'position')).toEqual([0, 0, 0]);
    expect(await saved()).toContain('<Box id="middle" position={[0, 0, 0]} scale={[1.5, 1, 1]} />');
  });

  it('shows a colour and a light while they are dragged, and selects a light by its marker', async () => {
    const middle = async () => new Picture(await surface().screenshot()).at(...at(-0.5, -0.3));
    await field('color picker').evaluate((input: HTMLInputElement) => {
      input.value = '#ff0000';
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await expect.poll(async () => (await middle())[1]).toBeLessThan(60);
    expect(await button('Save').isDisabled()).toBe(true);
    await field('color picker').dispatchEvent('change');
    await idle();

    const [bright] = await middle();
    await tap(at(0, 4));
    expect(await selected()).toEqual(['Point']);
    await drag(
      studio.page.locator('.prop:has([aria-label=intensity]) .grip'),
      [0.5, 0.5],
      [-250, 0],
      async () => {
        await expect.poll(async () => (await middle())[0]).toBeLessThan(bright - 30);
        await button('Undo: Set color').waitFor();
      },
    );
    expect(await field('intensity').inputValue()).toBe('0');
    await click('Revert');
    expect([await field('intensity').inputValue(), await button('Save').isDisabled()]).toEqual(['60', true]);
  });

  it('searches and folds the outline, and reorders elements and scenes by dragging', async () => {
    const search = field('Search elements');
    await search.fill('LEF');
    expect(await rows()).toEqual(['a', 'pair', 'left']);
    await search.fill('');
    await button('pair Group').locator('.fold').click();
    await button('pair Group').dragTo(button('middle Box'));
    await expect.poll(rows).toEqual(['a', 'Camera', 'Lighting', 'Point', 'pair', 'middle', 'TextBox']);
    await button('1 a').dragTo(button('2 b'));
    await expect.poll(scenes).toEqual(['1 b', '2 a', '3 c', '4 d']);
    await click('Revert', '1 a');
  });

  it('shows any moment on the scrubber, settles on the start of a scene, and plays', async () => {
    const { page } = studio;
    const { width } = (await page.locator('.track').boundingBox())!;
    const scrub = (progress: number) =>
      page.locator('.track').click({ position: { x: progress * width, y: 10 } });
    await scrub(1 / 8);
    await expect.poll(async () => (await shown('middle', 'position'))[1]).toBeCloseTo(-2, 0);
    await scrub(0.247);
    await expect.poll(() => shown('middle', 'position')).toEqual([0, -4, 0]);
    expect([await selected(), await page.locator('.scrubber output').innerText()]).toEqual([['b'], '25.0%']);
    await scrub(0.98);
    await click('Play');
    await expect.poll(() => page.evaluate(`${ENGINE}.playhead.progress`)).toBe(1);
    await button('Play').waitFor();
  });

  it('adds a scene after a loop of them, and renames and deletes it', async () => {
    await click('Add scene');
    await type('id', 'end');
    expect(await saved()).toContain('<Scene key={key} />)}\n      <Scene key="end" />\n');
    await click('Delete');
    expect(await scenes()).toEqual(['1 a', '2 b', '3 c', '4 d']);
  });

  it('opens a computed value in the editor, and says when that fails', async () => {
    await click('1 a', 'pair Group', '2 / 2');
    await expect.poll(banners).toContain('Set LAUNCH_EDITOR');
    expect(readFileSync(join(tools, 'code.log'), 'utf8')).toContain(`${join(folder, 'story.tsx')}:13:9`);
  });

  it('edits the words that a scene gives to a component, and a plugin’s element', async () => {
    await tap([0.1, 0.9]);
    await type('words', 'A <b> & c');
    expect(await field('words').inputValue()).toBe('A <b> & c');
    await click('Add element', 'Bell');
    await studio.page.getByRole('dialog').getByLabel('pitch').fill('440');
    await click('Add');
    await type('pitch', '880');
    expect(await saved()).toContain(`<Caption words={'A <b> & c'} />\n        <Bell pitch={880} />`);
  });

  it('adds a story’s first diagram, chart and model', async () => {
    const has = (id: string) =>
      studio.page.evaluate(`${ENGINE}.timeline.value.segments[1].states.has('${id}')`);
    await click(
      '2 b',
      'Add element',
      'Diagram',
      'Add element',
      'Chart',
      'Add',
      'Add element',
      'Model',
      'Add',
    );
    for (const id of ['model', 'chart/B', 'diagram/first->second'])
      await expect.poll(() => has(id)).toBe(true);
    expect(await saved()).toMatch(
      /<ScrollStory plugins=\{plugins\} inferPlugins>[^]*<Model id="model" src="\/thing.gltf"/,
    );
    expect(await button('Problems').count()).toBe(1);
  });

  it('edits any story of a page, selects edges in the viewport, and drags a manually placed node', async () => {
    const { page } = studio;
    write(folder, { 'story.tsx': NODES });
    await page.getByLabel('Story to edit').selectOption('Story 2 of 2: below');
    await expect.poll(() => tap([0.5, 0.5]).then(selected)).toEqual(['here → there']);
    await page.locator('.outlines polyline[points*=","]').waitFor({ state: 'attached' });
    await type('to', 'here');
    expect(await selected()).toEqual(['here → here']);
    await press('Control+z');
    await tap([0.2, 0.5]);
    const { height } = (await surface().boundingBox())!;
    await drag(page.locator('.region[data-free]'), [0.5, 0.5], [0, -0.2 * height]);
    await click('both DiagramGroup', 'Duplicate');
    const text = await saved();
    expect(Number(/id="here" position=\{\[0.2, (.*)\]/.exec(text)?.[1])).toBeCloseTo(0.3, 1.5);
    expect(text).toMatch(/id="both-2"[^]*id="here-2"[^]*id="there-2"[^]*from="here-2" to="there-2"/);
  });
});
