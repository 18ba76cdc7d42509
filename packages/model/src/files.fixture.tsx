import { describeError, download, FieldError, Scene } from '@scenewright/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { decodeModel } from './decode/decode-model.ts';
import { modelLoader } from './file/model-loader.ts';
import { Animation, BodyPart, Model } from './index.ts';
import { inspectModel, parseManifest } from './server.ts';
import { playInNode } from './stage.fixture.ts';
import { io, skinnedToyDocument } from './toy.fixture.ts';

type Json = Record<string, unknown>;

const pathsIn = (value: unknown): string[][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [
        [key],
        ...pathsIn(inner).map((path) => [key, ...path]),
      ])
    : [];

const junk = fc.oneof(
  fc.integer({ min: -1, max: 12 }),
  fc.constantFrom(
    undefined,
    null,
    true,
    0.5,
    1e9,
    1e308,
    '',
    'VEC4',
    'rotation',
    '__proto__',
    [],
    [0],
    [null],
    {},
  ),
  fc.jsonValue({ maxDepth: 2 }),
);

/** A sound document, with up to three of its values replaced or left out. */
function damaged(sound: object): fc.Arbitrary<Json> {
  const edit = fc.tuple(fc.noBias(fc.constantFrom(...pathsIn(sound))), junk);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = structuredClone(sound) as Json;
    for (const [path, value] of edits) {
      const holder = path.slice(0, -1).reduce<unknown>((outer, key) => (outer as Json | null)?.[key], copy);
      if (typeof holder === 'object' && holder) (holder as Json)[path.at(-1)!] = structuredClone(value);
    }
    return copy;
  });
}

const document = skinnedToyDocument();
const glb = await io.writeBinary(document);
const { json, resources } = await io.writeJSON(document, { basename: 'toy' });
const story = (
  <Scene key="a">
    <Model id="toy" src="/toy" explode={0.5} variant="Night">
      <Animation clipName="Lift" />
      <Animation clipName="Grow" />
      <BodyPart id="Body" color="red" morph={{ Tall: 1 }} />
    </Model>
  </Scene>
);

/** One view draws all of a story's models, so a file must be refused while it loads, or else play. */
async function playsOrIsRefused(bytes: Uint8Array<ArrayBuffer>): Promise<'played' | 'refused'> {
  const served: Record<string, Uint8Array<ArrayBuffer>> = {
    '/toy': bytes,
    '/toy.bin': resources['toy.bin']!,
  };
  globalThis.fetch = async (url) =>
    new Response(served[url as string], { status: served[url as string] ? 200 : 404 });
  const outcomes = await Promise.allSettled([inspectModel('/toy'), decodeModel('/toy', bytes.buffer)]);
  for (const outcome of outcomes) {
    if (outcome.status === 'rejected') assert.match(describeError(outcome.reason), /^(its?|the file) /);
  }
  if (outcomes[1].status === 'rejected') return 'refused';
  (await playInNode(story, { '/toy': bytes })).update(0.5, 1);
  return 'played';
}

const place = fc.oneof(fc.nat(23), fc.noBias(fc.nat(glb.length - 1)));

const FILES = {
  gltf: damaged(json).map((value) => new TextEncoder().encode(JSON.stringify(value))),
  glb: fc
    .tuple(
      fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }),
      fc.oneof({ arbitrary: fc.constant(glb.length), weight: 5 }, place),
    )
    .map(([changes, length]) => {
      const bytes = glb.slice(0, length);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes;
    }),
};

/** Counts the damaged files that played and that were refused. It throws for one that did neither. */
export async function fuzzFiles(format: keyof typeof FILES, seed: number, numRuns: number) {
  const counts = { played: 0, refused: 0 };
  const property = fc.asyncProperty(
    FILES[format],
    async (bytes) => void counts[await playsOrIsRefused(bytes)]++,
  );
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
  return counts;
}

/** The same for manifests, which are read whole or refused by field. */
export function fuzzManifests(seed: number, numRuns: number) {
  const counts = { played: 0, refused: 0 };
  const sound = {
    version: 1,
    models: [{ type: 'A', path: '/a.glb', scale: 2, baseRotation: [0, 1, 0] }],
    animations: [{ type: 'B', path: '/b.glb', clipStart: 0, clipEnd: 1 }],
  };
  const property = fc.property(fc.oneof(damaged(sound), fc.jsonValue()), (value) => {
    let manifest;
    try {
      manifest = parseManifest(value);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      return void counts.refused++;
    }
    for (const { type, path } of [...manifest.models, ...manifest.animations])
      assert(type.trim() && path.trim());
    assert.equal(
      JSON.stringify(parseManifest(JSON.parse(JSON.stringify(manifest)))),
      JSON.stringify(manifest),
    );
    return void counts.played++;
  });
  fc.assert(property, { seed, numRuns });
  return counts;
}

/** Loads a model as a page does, and gives the number of its meshes, or the cause of its refusal. */
export async function load(url: string): Promise<number | string> {
  const bytes = () => download(url, { mostBytes: modelLoader.mostBytes });
  return modelLoader.load(url, bytes).then(({ structure }) => structure.surfaces.length, describeError);
}
