import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { folderWith, scenewright, write } from '../command-line.fixture.ts';

const gallery = join(import.meta.dirname, '../../../../apps/examples');
const robot = readFileSync(join(gallery, 'public/models/robot.glb'));
const resources = (value: object) => `export const siteResources = ${JSON.stringify(value)} as const;`;

const story = (type: string, clip: string, bone: string) => `import { Scene } from '@scenewright/core';
import { Animation, BodyPart, Model } from '@scenewright/model';
export default <Scene key="a"><Model id="one" type="${type}" /><Model id="two" type="Pip">
  <Animation clipName="${clip}" />
  <BodyPart boneId="${bone}" />
</Model></Scene>;`;

/** `file:line` of each type error. */
function typeErrors(folder: string, files: string[]): string[] {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(
    join(gallery, 'node_modules/@scenewright'),
    join(folder, 'node_modules/@scenewright'),
    'junction',
  );
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    {
      strict: true,
      skipLibCheck: true,
      jsx: ts.JsxEmit.ReactJSX,
      jsxImportSource: '@scenewright/core',
      module: ts.ModuleKind.Preserve,
      types: [],
    },
  );
  return files.flatMap((name) => {
    const file = program.getSourceFile(join(folder, name))!;
    return program
      .getSemanticDiagnostics(file)
      .map(({ start }) => `${name}:${file.getLineAndCharacterOfPosition(start!).line + 1}`);
  });
}

describe('assets', () => {
  it('prints each model, and writes a manifest and types that catch what check catches', async () => {
    const listed = {
      models: [{ type: 'Pip', path: '/pip.glb', scale: 2 }],
      animations: [{ type: 'Rest', path: '/pip.glb' }],
    };
    const folder = folderWith({ 'siteResources.ts': resources(listed), 'public/pip.glb': robot });
    const { code, stdout, stderr } = await scenewright(folder, 'assets', 'siteResources.ts');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(
      /^Pip {2}\/pip.glb {2}[\d,]+ triangles {2}[\d.]+ kB\n {2}clips +Idle \(4.00 s\), Wave.*\n {2}parts +Body, Eyes\n {2}bones +Hips/,
    );
    expect(JSON.parse(readFileSync(join(folder, 'public/scene-manifest.json'), 'utf8'))).toEqual({
      version: 1,
      ...listed,
    });

    write(folder, { 'good.tsx': story('Pip', 'Rest', 'Hand.L'), 'bad.tsx': story('Pop', 'Wlak', 'HandL') });
    expect(typeErrors(folder, ['scene-assets.d.ts', 'good.tsx', 'bad.tsx'])).toEqual([
      'bad.tsx:3',
      'bad.tsx:4',
      'bad.tsx:5',
    ]);
    const checked = await scenewright(folder, 'check', 'bad.tsx');
    expect(checked.code).toBe(1);
    expect(checked.stdout.match(/^bad\.tsx.*|^Did you.*/gm)).toEqual([
      ...['bad.tsx:3  error  unknown-model', 'Did you mean "Pip"?'],
      ...['bad.tsx:4  error  unknown-clip', 'Did you mean "Walk"?'],
      ...['bad.tsx:5  error  unknown-bone', 'Did you mean "Hand.L"?'],
    ]);
  });

  it('names every bad file, and writes nothing', async () => {
    const models = ['gone', 'cut'].map((type) => ({ type, path: `/${type}.glb` }));
    const folder = folderWith({
      'siteResources.ts': resources({ models }),
      'public/cut.glb': robot.subarray(0, 5000),
    });
    const { code, stderr } = await scenewright(folder, 'assets', 'siteResources.ts');
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /Model "gone": "\/gone.glb" names no file.*Model "cut": .*cut short.*Nothing was written/s,
    );
    expect(existsSync(join(folder, 'public/scene-manifest.json'))).toBe(false);
  });

  it('names the field of a list that is malformed', async () => {
    const folder = folderWith({
      'siteResources.ts': resources({ models: [{ type: 'Pip', pth: '/pip.glb' }] }),
    });
    const { code, stderr } = await scenewright(folder, 'assets', 'siteResources.ts');
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('models[0] takes no "pth". Did you mean "path"?'),
    ]);
  });

  it('gives the gallery the files that it has committed', async () => {
    const folder = folderWith({});
    const outputs = ['--manifest', join(folder, 'm.json'), '--types', join(folder, 't.d.ts')];
    expect((await scenewright(gallery, 'assets', 'siteResources.ts', ...outputs)).code).toBe(0);
    const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
    expect(read(folder, 'm.json')).toBe(read(gallery, 'public/scene-manifest.json'));
    expect(read(folder, 't.d.ts')).toBe(read(gallery, 'src/scene-assets.d.ts'));
  });
});
