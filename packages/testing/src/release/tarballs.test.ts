import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, expect, it } from 'vitest';
import { packPackages } from '../../../cli/src/create/pack-packages.ts';
import { outsideFolder, releasedPackages } from './outside.ts';

const folder = outsideFolder();
let files;

beforeAll(() => void (files = packPackages(releasedPackages, folder)));

const REACT_ENTRIES = ['core', 'marks', 'diagram', 'charts', 'model', 'slides', 'fiber', 'live', 'document'];

it.each(releasedPackages.map((path) => basename(path)))(
  'packs %s as a sound ES module with types',
  async (name) => {
    const tarball = new Uint8Array(readFileSync(join(folder, files.get(`@scenewright/${name}`))));
    expect((await publint({ pack: { tarball: tarball.buffer }, level: 'warning' })).messages).toEqual([]);

    const unpacked = createPackageFromTarballData(tarball);
    const { problems } = await checkPackage(unpacked);
    // The packages are ES modules only, with `exports`: `require` and Node 10's resolution are not offered.
    const offered = ({ kind, resolutionKind, resolutionOption }) =>
      kind !== 'CJSResolvesToESM' && (resolutionKind ?? resolutionOption) !== 'node10';
    expect(problems.filter(offered)).toEqual([]);

    const read = (path) => unpacked.readFile(`/node_modules/@scenewright/${name}/${path}`);
    expect(read('package.json')).not.toMatch(/workspace:|scenewright-source/);
    expect(JSON.parse(read('package.json'))).toHaveProperty('sideEffects');
    expect(read('README.md')).toContain(`# @scenewright/${name}`);
    expect(read('LICENSE')).toContain('MIT');
    expect(read('dist/index.js').startsWith("'use client'")).toBe(REACT_ENTRIES.includes(name));
  },
);
