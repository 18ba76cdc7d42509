import { Logger, NodeIO, type Document, type Primitive } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import { inspectModel, readModel } from '@scenewright/model/server';
import { galleryModel } from '@scenewright/testing/models';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { SphereGeometry } from 'three';
import { afterEach, describe, expect, it, vi } from 'vitest';
import compressModel from './compress-model.ts';
import type { Quality } from './compressor.ts';
import { photo, sharedModels } from './samples.fixture.ts';

const validator = createRequire(import.meta.url)('gltf-validator') as {
  validateBytes(
    bytes: Uint8Array,
  ): Promise<{ issues: { messages: { severity: number; pointer: string }[] } }>;
};
const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.ERROR))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'meshopt.decoder': MeshoptDecoder });

afterEach(() => vi.unstubAllGlobals());

async function compress(bytes: Uint8Array, quality: Quality, folder = ''): Promise<Uint8Array<ArrayBuffer>> {
  const readBeside = (url: string) => readFileSync(join(folder, url));
  const compression = await compressModel({ bytes, maxSize: undefined, readBeside });
  return new Uint8Array(gunzipSync(await compression!.compress(quality)));
}

const primitivesOf = (document: Document) =>
  document
    .getRoot()
    .listMeshes()
    .flatMap((mesh) => mesh.listPrimitives());

/** What a triangle list adds up to, in whatever order: each attribute's mean over the corners, and each target's. */
function meansOf(primitive: Primitive): number[] {
  const corners =
    primitive.getIndices()?.getArray() ?? Array(primitive.getAttribute('POSITION')!.getCount()).keys();
  const vertices = [...corners];
  return [primitive, ...primitive.listTargets()].flatMap((set) =>
    set
      .listSemantics()
      .sort()
      .flatMap((name) => {
        const accessor = set.getAttribute(name)!;
        const sums = new Array<number>(accessor.getElementSize()).fill(0);
        for (const vertex of vertices)
          accessor.getElement(vertex, []).forEach((value, at) => (sums[at]! += value));
        return sums.map((sum) => sum / vertices.length);
      }),
  );
}

const keyframesOf = (document: Document) =>
  document
    .getRoot()
    .listAnimations()
    .flatMap((clip) =>
      clip
        .listSamplers()
        .map((sampler) => [sampler.getInput()!.getArray()!.join(), sampler.getOutput()!.getArray()!.join()]),
    );

it.each(
  [galleryModel('robot'), galleryModel('camera'), ...sharedModels].map((path) => [basename(path), path]),
)(
  '%s is valid glTF once compressed, with the same names, nodes, materials and keyframes',
  async (name, path) => {
    const original = new Uint8Array(readFileSync(path));
    const copy = await compress(original, 'full', dirname(path));
    vi.stubGlobal('fetch', (url: string) =>
      Promise.resolve(new Response(url === '/copy' ? copy : readFileSync(url))),
    );
    const [before, after] = [await inspectModel(path), await inspectModel('/copy')];
    expect({ ...after, bytes: 0, triangles: 0 }).toEqual({ ...before, bytes: 0, triangles: 0 });
    const [first, second] = [original, copy].map(
      ({ buffer }) => readModel(buffer).json as Record<string, unknown>,
    );
    for (const key of ['scenes', 'nodes', 'materials', 'extensions'])
      expect(second![key]).toEqual(first![key]);
    const { messages } = (await validator.validateBytes(copy)).issues;
    // One sample's scene is invalid as published, and scenes were just seen to be unchanged.
    expect(
      messages.filter(({ severity, pointer }) => severity === 0 && !pointer.startsWith('/scenes')),
    ).toEqual([]);

    // Draco's data is copied, and the test of the built site draws it.
    if (name.includes('draco')) return;
    const [source, result] = [await io.read(path), await io.readBinary(copy)];
    expect(keyframesOf(result)).toEqual(keyframesOf(source));
    for (const [index, primitive] of primitivesOf(source).entries()) {
      const compressed = primitivesOf(result)[index]!;
      if (compressed.getIndices()!.getCount() < (primitive.getIndices()?.getCount() ?? 0)) continue;
      const means = meansOf(compressed);
      for (const [at, mean] of meansOf(primitive).entries())
        expect(Math.abs(means[at]! - mean)).toBeLessThan(0.01 + Math.abs(mean) / 1000);
    }
  },
);

describe('a textured ball of radius 1', async () => {
  const { attributes, index } = new SphereGeometry(1, 96, 64);
  const uriOf = (bytes: ArrayBufferView) =>
    `data:;base64,${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64')}`;
  const texture = await photo(128, 128);
  const pointer = { pointer: '/materials/1/pbrMetallicRoughness/roughnessFactor' };

  function ballAt(x: number) {
    const positions = attributes.position!.array.map((value, at) => value + (at % 3 === 0 ? x : 0));
    const data = [
      positions,
      attributes.normal!.array,
      attributes.uv!.array,
      index!.array,
      new Float32Array([0, 1]),
    ];
    const count = attributes.position!.count;
    return {
      asset: { version: '2.0' },
      extensionsUsed: [
        'KHR_animation_pointer',
        'KHR_node_visibility',
        'KHR_materials_pbrSpecularGlossiness',
        'ACME_tags',
      ],
      scenes: [{ nodes: [0, 1] }],
      nodes: [
        { extensions: { KHR_node_visibility: { visible: false } } },
        { mesh: 0, extensions: { ACME_tags: ['a'] } },
      ],
      materials: [
        { extensions: { KHR_materials_pbrSpecularGlossiness: { diffuseTexture: { index: 0 } } } },
        {},
      ],
      meshes: [
        { primitives: [{ attributes: { POSITION: 0, NORMAL: 1, TEXCOORD_0: 2 }, indices: 3, material: 0 }] },
      ],
      animations: [
        {
          samplers: [{ input: 4, output: 4 }],
          channels: [
            { sampler: 0, target: { path: 'pointer', extensions: { KHR_animation_pointer: pointer } } },
          ],
        },
      ],
      textures: [{ source: 0 }],
      images: [{ uri: uriOf(texture) }],
      accessors: [
        { type: 'VEC3', count, min: [x - 1, -1, -1], max: [x + 1, 1, 1] },
        { type: 'VEC3', count },
        { type: 'VEC2', count },
        { type: 'SCALAR', count: index!.count, componentType: 5123 },
        { type: 'SCALAR', count: 2, min: [0], max: [1] },
      ].map((accessor, bufferView) => ({ componentType: 5126, bufferView, ...accessor })),
      bufferViews: data.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
      buffers: data.map((array) => ({ uri: uriOf(array), byteLength: array.byteLength })),
    };
  }
  const compressBall = (x: number, quality: Quality) =>
    compress(Buffer.from(JSON.stringify(ballAt(x))), quality);

  it('keeps animation pointers, hidden nodes, specular-glossiness and unknown extensions', async () => {
    const { nodes, materials, animations, extensionsUsed } = ballAt(0);
    expect(readModel((await compressBall(0, 'full')).buffer).json).toMatchObject({
      nodes,
      materials,
      animations: [{ channels: animations[0]!.channels }],
      textures: [{ extensions: { EXT_texture_webp: { source: 0 } } }],
      extensionsUsed: expect.arrayContaining(extensionsUsed) as unknown,
    });
  });

  it.for([
    { quality: 'full', x: 0, tolerance: 0.0002, triangles: index!.count / 3 },
    { quality: 'full', x: 2000, tolerance: 0.0002, triangles: index!.count / 3 },
    { quality: 'light', x: 0, tolerance: 0.001, triangles: index!.count / 6 },
  ] as const)(
    'stays round and as large in its $quality version, at x = $x',
    async ({ quality, x, tolerance, triangles }) => {
      const [primitive] = primitivesOf(await io.readBinary(await compressBall(x, quality)));
      const positions = primitive!.getAttribute('POSITION')!;
      const errors = Array.from({ length: positions.getCount() }, (_, vertex) => {
        const [px, py, pz] = positions.getElement(vertex, [0, 0, 0]);
        return Math.abs(Math.hypot(px! - x, py!, pz!) - 1);
      });
      expect(Math.max(...errors)).toBeLessThan(tolerance);
      expect([positions.getMin([]), positions.getMax([])]).toEqual([
        [x - 1, -1, -1],
        [x + 1, 1, 1],
      ]);
      expect(primitive!.getIndices()!.getCount() / 3).toBeLessThanOrEqual(triangles);
    },
  );
});
