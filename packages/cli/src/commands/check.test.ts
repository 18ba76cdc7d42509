import type { Diagnostic } from '@scenewright/core';
import { appendFileSync, cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, listing, scenewright, swatch, type Files } from '../command-line.fixture.ts';

const IMPORTS = `import { Background, Box, Scene, SceneReel } from '@scenewright/core';`;

async function check(files: Files, folder = folderWith(files)) {
  const { code, stdout, stderr } = await scenewright(folder, 'check', 'story.tsx', '--json');
  return { code, stderr, diagnostics: JSON.parse(stdout) as Diagnostic[] };
}

const places = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ code, source }) => `${source?.file}:${source?.line} ${code}`);

describe('check', () => {
  it('works in any folder, whatever is configured there, and writes nothing in it', async () => {
    const folder = folderWith({
      'package.json': '{ "type": "commonjs" }',
      'tsconfig.json': '{ "extends": "not-installed", "compilerOptions": { "jsx": "preserve" } }',
      'postcss.config.js': 'require("not-installed")',
      'node_modules/react/package.json': '{ "name": "react", "version": "16.0.0" }',
      'node_modules/react/index.js': 'throw new Error("the React of another project")',
      'node_modules/hooked/package.json': '{ "name": "hooked" }',
      'node_modules/hooked/index.js': 'exports.useTwo = () => require("react").useState(2)[0];',
      'public/sizes.json': '[1, 2, 3]',
      'look.css': 'h1 { color: red }',
      'sky.svg': swatch('blue') + ' '.repeat(5000),
      'story.tsx': Buffer.from(
        `\ufeff${IMPORTS}\r
        import { useTwo } from 'hooked';\r
        import './look.css';\r
        import sky from './sky.svg';\r
        const size = await (await fetch('/sizes.json')).json();\r
        const key = { title: 'A key after a spread' };\r
        export default () => <Scene {...key} key="a"><Background imageUrl={sky} /><Box id="b" size={size} scale={useTwo()} /></Scene>;`,
        'utf16le',
      ),
    });
    const before = listing(folder);
    expect(await scenewright(folder, 'check', 'story.tsx')).toEqual({
      code: 0,
      stdout: '0 errors, 0 warnings.\n',
      stderr: '',
    });
    expect(listing(folder)).toEqual(before);
  });

  it("uses the folder's own Scenewright, and lends it the plugins that it lacks", async () => {
    const folder = folderWith({
      'story.tsx': `import { Scene, mine } from '@scenewright/core';
        import { Model } from '@scenewright/model';
        export default <Scene key={mine}><Model id="m" src="https://models.test/m.glb" /></Scene>;`,
    });
    const core = join(import.meta.dirname, '../../../core');
    const copy = join(folder, 'node_modules/@scenewright/core');
    for (const part of ['package.json', 'dist'])
      cpSync(join(core, part), join(copy, part), { recursive: true });
    mkdirSync(join(copy, 'node_modules/@scenewright'), { recursive: true });
    const { dependencies } = JSON.parse(readFileSync(join(core, 'package.json'), 'utf8'));
    for (const name of ['react', 'react-dom', 'three', ...Object.keys(dependencies)]) {
      symlinkSync(
        realpathSync(join(core, 'node_modules', name)),
        join(copy, 'node_modules', name),
        'junction',
      );
    }
    appendFileSync(join(copy, 'dist/index.js'), 'export const mine = "from-the-folder";');
    const { code, stdout, stderr } = await scenewright(folder, 'inspect', 'story.tsx');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject({
      sceneId: 'from-the-folder',
      elements: { m: { presence: 1 } },
    });
  });

  it('gives the file and line of each mistake, in every engine and both orientations, as clean JSON', async () => {
    const { code, diagnostics, stderr } = await check({
      'public/sky.svg': swatch('blue'),
      'parts/lid.tsx': `${IMPORTS}\n\nexport const Lid = () => <Box id="lid" opacity="half" />;`,
      'story.tsx': `${IMPORTS}
        import { Lid } from './parts/lid';
        console.log('logged'); process.stdout.write('written'); setInterval(() => {}, 1000);
        export default <main>
          <SceneReel><Scene key="a"><Lid />
            <Background imageUrl="/ski.svg" /></Scene></SceneReel>
          <SceneReel><Scene key="b"><Background imageUrl="/sky.svg?v=2" />
            <Box id="c" portrait={{ scale: ({ viewport }) => (viewport.aspect < 1 ? NaN : 1) }} /></Scene></SceneReel>
        </main>;`,
    });
    expect(code).toBe(1);
    expect(stderr).toBe('logged\nwritten');
    expect(diagnostics).toMatchObject([
      {
        severity: 'error',
        sceneId: 'a',
        elementId: 'lid',
        source: { file: join('parts', 'lid.tsx'), line: 3 },
      },
      { code: 'missing-file', fix: 'Did you mean "/sky.svg"?', source: { file: 'story.tsx', line: 6 } },
      { sceneId: 'b', elementId: 'c', source: { file: 'story.tsx', line: 8 } },
    ]);
  });

  it('prints warnings as text, and exits with 0', async () => {
    const folder = folderWith({
      'story.tsx': `${IMPORTS}\nexport default <Scene key="a"><Box id="b" colour="red" /></Scene>;`,
    });
    const { code, stdout } = await scenewright(folder, 'check', 'story.tsx');
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^story\.tsx:2 {2}warning {2}unknown-prop\n.*\nDid you mean "color"\?\n\n0 errors, 1 warning\.\n$/,
    );
  });

  it('names every wrong import of every file, at its line', async () => {
    const { diagnostics } = await check({
      'part.tsx': `import { Diagram,\n Nod, type Theme, ThemeName } from '@scenewright/diagram';
        export const part: [Theme?, ThemeName?, ...unknown[]] = [, , Diagram, Nod];`,
      'story.tsx': `import { Scnee, Box,\n Sphre } from '@scenewright/core';
        import { Fade } from '@scenewright/core/nothing/here';
        import { part, prat } from './part.tsx';
        export default [Scnee, Box, Sphre, Fade, part, prat];`,
    });
    expect(diagnostics.map(({ source, message }) => `${source?.file}:${source?.line} ${message}`)).toEqual([
      'part.tsx:2 @scenewright/diagram has no export "Nod".',
      'story.tsx:1 @scenewright/core has no export "Scnee".',
      'story.tsx:2 @scenewright/core has no export "Sphre".',
      'story.tsx:3 The import "@scenewright/core/nothing/here" was not found.',
      'story.tsx:4 ./part.tsx has no export "prat".',
    ]);
  });

  it('finds @scenewright/fiber, and warns of an engine that has no stage', async () => {
    const folder = folderWith({
      'story.tsx': `import { Scene, SceneEngine, SceneReel } from '@scenewright/core';
        import { defineFiberElement } from '@scenewright/fiber';
        import { useFrame } from '@react-three/fiber';
        const Spin = defineFiberElement({ name: 'Spin', props: {}, view: () => void useFrame(() => {}) });
        export default <><SceneReel inferPlugins><Scene key="a"><Spin /></Scene></SceneReel>
          <SceneEngine><Scene key="a" /></SceneEngine></>;`,
    });
    const installed = realpathSync(
      join(import.meta.dirname, '../../../fiber/node_modules/@react-three/fiber'),
    );
    mkdirSync(join(folder, 'node_modules/@react-three'), { recursive: true });
    symlinkSync(installed, join(folder, 'node_modules/@react-three/fiber'), 'junction');
    expect(places((await check({}, folder)).diagnostics)).toEqual(['story.tsx:6 no-stage']);
  });

  it.each([
    ['syntax-error', '// é\nexport default <a><b></a>;', 'closing tag'],
    ['import-not-found', '\nimport "./gone.css";', '"./gone.css"'],
    [
      'import-not-found',
      '\nimport { Scnee } from "@scenewright/core"; export default <Scnee />;',
      'Did you mean "Scene"?',
    ],
    ['story-threw', '\nthrow new Error("boom");', 'boom'],
    ['needs-browser', '\nexport default window.innerWidth;', 'in an effect'],
  ])('explains %s at its line, with no stack', async (expected, source, words) => {
    const { code, diagnostics, stderr } = await check({ 'story.tsx': source });
    expect({ code, stderr, places: places(diagnostics) }).toEqual({
      code: 1,
      stderr: '',
      places: [`story.tsx:2 ${expected}`],
    });
    expect(`${diagnostics[0]!.message} ${diagnostics[0]!.fix}`).toContain(words);
  });

  it.each([
    ['no-story', 'export const story = 1;'],
    ['story-stopped', 'process.exit(0);'],
  ])('reports %s', async (expected, source) => {
    expect(await check({ 'story.tsx': source })).toMatchObject({
      code: 1,
      diagnostics: [{ code: expected }],
    });
  });
});
