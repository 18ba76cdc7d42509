import { expect, it } from 'vitest';
import { folderWith } from './command-line.fixture.ts';
import { InputError } from './command.ts';
import { readPackageJson } from './package-json.ts';

const read = (text: string) => readPackageJson(folderWith({ 'package.json': text }));

it('keeps the fields that it does not know, and adds none', () => {
  const written = { name: 'a', version: '1.0.0', files: ['dist'], exports: { '.': './dist/index.js' } };
  expect(read(JSON.stringify(written))).toStrictEqual(written);
});

it.each([
  ['{ "name": "a", "vers', /JSON/],
  ['null', /expected object/],
  ['{ "name": "a", "version": "1.0.0", "files": "dist" }', /expected array.*at files/s],
])('names the file and the fault in %s', (text, fault) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow('package.json cannot be read. Install Scenewright again.');
  expect(() => read(text)).toThrow(fault);
});
