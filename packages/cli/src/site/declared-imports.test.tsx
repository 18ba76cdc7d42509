import { chartPlugin } from '@scenewright/charts';
import { Box, corePlugin, Environment, Fog, InputController, Scene, TextBox } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { lazyImportsOf } from '@scenewright/core/tooling';
import { SlidePlayer, Slide } from '@scenewright/slides';
import { Diagram, DiagramNode, diagramPlugin } from '@scenewright/diagram';
import { modelPlugin } from '@scenewright/model';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const PACKAGES = join(import.meta.dirname, '../../..');

/** Each `import()` in the packages that a page can load. */
const written = ['core', 'marks', 'diagram', 'charts', 'model', 'slides', 'fiber'].flatMap((name) =>
  readdirSync(join(PACKAGES, name, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|\.fixture)\.tsx?$/.test(file))
    .map((file) => join(PACKAGES, name, 'src', file))
    .flatMap((file) =>
      Array.from(readFileSync(file, 'utf8').matchAll(/\bimport\('(.+?)'\)/g), ([, specifier]) => ({
        specifier,
        target: specifier.startsWith('.') ? join(dirname(file), specifier) : specifier,
      })),
    ),
);

const importsFor = async (children) => lazyImportsOf(await compileScenes(<Scene key="a">{children}</Scene>));
const namesFor = async (children) => (await importsFor(children)).map((one) => basename(one)).sort();

const elements = [corePlugin(), diagramPlugin(), chartPlugin(), modelPlugin()].flatMap((one) => one.elements);

it('declares the module that each of our views loads', async () => {
  for (const { name, view, imports } of elements.filter(({ view }) => view)) {
    expect(imports, name).toHaveLength(1);
    // Calling it would load a font, which needs a browser.
    expect(String(view), name).toContain(basename(imports[0]));
  }
});

it('declares only specifiers that are written, each for one module', async () => {
  const loaders = elements.flatMap(({ props }) => Object.values(props).flatMap(({ loader }) => loader ?? []));
  const declared = new Set([
    ...elements.flatMap(({ imports }) => imports ?? []),
    ...loaders.flatMap((loader) => ['/a.hdr', '/a.exr'].flatMap((url) => loader.imports?.(url) ?? [])),
    ...(await importsFor([<Box key="box" id="box" />, <InputController key="input" />])),
  ]);
  const targetsOf = (wanted) =>
    new Set(written.filter(({ specifier }) => specifier === wanted).map(({ target }) => target));
  expect([...declared].filter((specifier) => targetsOf(specifier).size !== 1)).toEqual([]);
  expect([...declared].map((one) => basename(one))).toEqual(
    expect.arrayContaining(['run-stage.ts', 'bind-actions.ts', 'decode-model.ts', 'EXRLoader.js']),
  );
});

it('preloads nothing for fog over text, and the fog with anything that is drawn', async () => {
  const fog = <Fog key="fog" />;
  expect(await namesFor([fog, <TextBox key="text">Words</TextBox>])).toEqual([]);
  expect(await namesFor([fog, <Box key="box" id="box" />])).toEqual([
    'fog-view.ts',
    'primitives-view.ts',
    'run-stage.ts',
  ]);
});

it('preloads the decoder that a panorama’s extension calls for', async () => {
  const names = await namesFor(<Environment src="/studio.HDR?v=2" />);
  expect(names.filter((name) => /Loader|decode/.test(name))).toEqual(['HDRLoader.js', 'decode-panorama.ts']);
});

it('leaves the decoder of a later scene’s file until its turn', async () => {
  const timeline = await compileScenes([
    <Scene key="a">
      <Box id="box" />
    </Scene>,
    <Scene key="b">
      <Box id="box" map="/film.mp4" />
    </Scene>,
  ]);
  expect(lazyImportsOf(timeline).join()).not.toContain('decode-video');
  expect(await namesFor(<Box id="box" map="/film.mp4" />)).toContain('decode-video.ts');
});

it('preloads no three for renderer="canvas", and warns without a browser of what is left out', async () => {
  const timeline = await compileScenes(
    <SlidePlayer renderer="canvas" inferPlugins>
      <Slide key="a">
        <Box id="one" />
        <Box id="two" />
        <Diagram id="d">
          <DiagramNode id="n" />
        </Diagram>
      </Slide>
    </SlidePlayer>,
  );
  expect(lazyImportsOf(timeline).map((one) => basename(one))).toEqual([
    'run-canvas-stage.ts',
    'canvas-view.ts',
  ]);
  expect(timeline.diagnostics).toMatchObject([
    { code: 'needs-webgl', message: expect.stringMatching(/Box "one".*cannot draw a Box/) },
  ]);
});
