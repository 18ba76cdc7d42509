import { INVALID } from '@scenewright/core';
import { damaged } from '@scenewright/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dedent, highlightKind } from './content/code-lines.ts';
import { placeOfHash } from './player/links.ts';

const SEEDED = { seed: 8, numRuns: 2000 };
const hashOf = (text: string) => Object.assign(new URL('http://localhost'), { hash: text }).hash;

it('finds any slide, and any step of it, from the address that a browser makes of its link', () => {
  const ids = damaged(['intro', 'the end', 'a/2', '50%+é']).filter((id) => id !== '' && id.isWellFormed());
  const finds = (id: string, step: number) => {
    const slides = [{ id: 'other' }, { id }];
    const link = encodeURIComponent(id);
    expect(placeOfHash(hashOf(link), slides)).toEqual({ index: 1, step: 0 });
    expect(placeOfHash(hashOf(`${link}/${step}`), slides)).toEqual({ index: 1, step });
  };
  fc.assert(fc.property(ids, fc.nat(99), finds), SEEDED);
});

it('reads any hash as a place in the deck, or as none', () => {
  const slides = [{ id: 'intro' }, { id: 'the end' }];
  const reads = (hash: string) => {
    const { index, step } = placeOfHash(`#${hash}`, slides) ?? { index: 0, step: 0 };
    return index in slides && step >= 0;
  };
  fc.assert(fc.property(damaged(['intro/2', 'the%20end', '%E0%A4%A']), reads), SEEDED);
});

it('reads any value as ranges of lines in order, or refuses it', () => {
  const reads = (value: unknown) => {
    const steps = highlightKind.parse(value);
    return steps === INVALID || steps.flat().every(([first, last]) => first >= 1 && last >= first);
  };
  fc.assert(fc.property(fc.oneof(damaged(['2-4,7|all|1']), fc.jsonValue()), reads), SEEDED);
});

it('removes nothing from any code but white space', () => {
  const keeps = (code: string) => dedent(code).join('').replace(/\s/g, '') === code.replace(/\s/g, '');
  fc.assert(fc.property(damaged(['\n  if (a) {\r\n\t  b();\n\n  }\n']), keeps), SEEDED);
});
