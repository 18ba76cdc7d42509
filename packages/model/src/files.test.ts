import { serve, useCapped } from '@scenewright/testing';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { afterAll, describe, expect, it } from 'vitest';
import { toy, toyGltf } from './toy.fixture.ts';

// In a process of its own, a reader that never returns fails its test rather than stopping the run.
const capped = useCapped(new URL('./files.fixture.tsx', import.meta.url));
const HEAP = 256;
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 400);

describe('damaged at random', () => {
  it.each([
    ['a .gltf', 'fuzzFiles', 'gltf'],
    ['a .glb', 'fuzzFiles', 'glb'],
    ['a manifest', 'fuzzManifests'],
  ])('%s plays, or is refused with a cause', async (_, job, ...format) => {
    const { result } = await capped<{ played: number; refused: number }>(HEAP, job, ...format, SEED, RUNS);
    expect(Math.min(result.played, result.refused)).toBeGreaterThan(RUNS / 100);
  });
});

describe('the limit of 500 MB', async () => {
  const glb = Buffer.from(await toy());
  const { json, bin } = await toyGltf();

  /** A file that opens with `head`, and goes on with zeros that are made as they are sent. */
  const padded = (head: Uint8Array, length: number) => (response: ServerResponse) => {
    const zeros = Buffer.alloc(1e6);
    function* pieces() {
      yield head;
      for (let left = length - head.length; left > 0; left -= zeros.length) yield zeros.subarray(0, left);
    }
    Readable.from(pieces()).pipe(response.writeHead(200, { 'content-length': length }));
  };

  function glbOf(length: number) {
    const head = Buffer.from(glb);
    const binaryAt = 20 + head.readUInt32LE(12);
    head.writeUInt32LE(length, 8);
    head.writeUInt32LE(length - binaryAt - 8, binaryAt);
    return padded(head, length);
  }

  const server = await serve({
    '/under.glb': glbOf(499e6),
    '/over.glb': glbOf(4e9),
    '/toy.gltf': JSON.stringify(json),
    '/toy.bin': padded(bin, 4e9),
  });
  afterAll(() => server.close());

  it('lets in a model of 499 MB, and holds only a few copies of it', async () => {
    const { result, peak } = await capped(HEAP, 'load', `${server.url}/under.glb`);
    expect(result).toBe(5);
    expect(peak).toBeLessThan(3000);
  });

  it.each(['/over.glb', '/toy.gltf'])('refuses 4 GB without reading it: %s', async (path) => {
    const { result, peak } = await capped(HEAP, 'load', server.url + path);
    expect(result).toContain('it is over the limit of 500 MB');
    expect(peak).toBeLessThan(300);
  });
});
