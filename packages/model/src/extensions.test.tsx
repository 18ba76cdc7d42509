import { Scene } from '@scenewright/core';
import type { MeshPhysicalMaterial } from 'three';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Animation, BodyPart, Model } from './index.ts';
import { inspectModel } from './server.ts';
import { playInNode } from './stage.fixture.ts';
import { toyGltf } from './toy.fixture.ts';

interface Document {
  [list: string]: Record<string, unknown>[];
}

const { json, bin } = await toyGltf();
const dataUri = (bytes: ArrayBufferView) =>
  `data:application/octet-stream;base64,${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64')}`;

/** The toy as one .gltf file, after `change`. */
function toyWith(
  change: (document: Document) => void,
  extensionsUsed: string[] = [],
): Uint8Array<ArrayBuffer> {
  const document = structuredClone(json) as Document;
  document.buffers![0]!.uri = dataUri(bin);
  change(document);
  return new TextEncoder().encode(JSON.stringify({ ...document, extensionsUsed }));
}

const indexOf = (items: Record<string, unknown>[] | undefined, name: string) =>
  items!.findIndex((item) => item.name === name);

function addAccessor(document: Document, values: number[], count: number): number {
  const data = new Float32Array(values);
  const buffer = document.buffers!.push({ uri: dataUri(data), byteLength: data.byteLength }) - 1;
  const bufferView = document.bufferViews!.push({ buffer, byteLength: data.byteLength }) - 1;
  const type = values.length === count ? 'SCALAR' : `VEC${values.length / count}`;
  return (
    document.accessors!.push({ bufferView, componentType: 5126, count, type, max: values.slice(-1) }) - 1
  );
}

/** Replaces its clips with one of 2 s, which takes each pointer from the first half of its values to the second. */
function animate(document: Document, pointers: Record<string, number[]>): void {
  const input = addAccessor(document, [0, 2], 2);
  const samplers = Object.values(pointers).map((values) => ({
    input,
    output: addAccessor(document, values, 2),
  }));
  const channels = Object.keys(pointers).map((pointer, sampler) => ({
    sampler,
    target: { path: 'pointer', extensions: { KHR_animation_pointer: { pointer } } },
  }));
  document.animations = [{ samplers, channels }];
}

const materialOf = (mesh: { material: unknown }) => mesh.material as MeshPhysicalMaterial;
const inScene = (content: React.ReactNode) => <Scene key="a">{content}</Scene>;

/** Files are embedded as data URLs, which the real `fetch` reads. */
function inspect(file: Uint8Array<ArrayBuffer>) {
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', async (url: string) =>
    url === '/toy.gltf'
      ? new Response(file)
      : url.startsWith('data:')
        ? fetch(url)
        : new Response(null, { status: 404 }),
  );
  return inspectModel('/toy.gltf');
}
afterEach(() => vi.unstubAllGlobals());

describe('KHR_animation_pointer', () => {
  const file = toyWith(
    (document) => {
      const [red, hand, core] = [
        indexOf(document.materials, 'Red'),
        indexOf(document.nodes, 'Hand.L'),
        indexOf(document.nodes, 'Core'),
      ];
      animate(document, {
        [`/materials/${red}/pbrMetallicRoughness/baseColorFactor`]: [1, 0, 0, 1, 0, 0, 1, 1],
        [`/materials/${red}/emissiveFactor`]: [0, 0, 0, 0, 1, 0],
        [`/nodes/${hand}/translation`]: [1, 0, 0, 1, 4, 0],
        [`/nodes/${core}/extensions/KHR_node_visibility/visible`]: [1, 0],
        '/cameras/0/perspective/yfov': [1, 2],
      });
    },
    ['KHR_animation_pointer'],
  );

  it('plays materials, nodes and visibility in both directions, for each instance alone', async () => {
    const story = inScene(
      <>
        <Model id="played" src="/toy.gltf" position={[0, 0, 0]}>
          <Animation />
        </Model>
        <Model id="still" src="/toy.gltf" position={[0, 0, 0]} />
      </>,
    );
    const { show, problems } = await playInNode(story, { '/toy.gltf': file });
    expect(show(0, 1.5).mesh('Core').layers.mask).toBe(0);
    const [played, still] = show(0, 0.5).instances;
    expect(materialOf(played!.mesh('Body')).color.toArray()).toEqual([0.75, 0, 0.25]);
    expect(materialOf(played!.mesh('Body')).emissive.toArray()).toEqual([0, 0.25, 0]);
    expect(played!.at('Hand.L')[1]).toBeCloseTo(1);
    expect(played!.mesh('Core').layers.mask).toBe(1);
    expect(materialOf(still!.mesh('Body')).color.toArray()).toEqual([1, 0, 0]);
    expect(problems.map(({ message }) => message)).toEqual([
      '"/toy.gltf" animates /cameras/0/perspective/yfov, which is ignored.',
    ]);
  });

  it('gives way to a part’s own colour', async () => {
    const story = inScene(
      <Model id="toy" src="/toy.gltf">
        <Animation />
        <BodyPart id="Body" color="lime" />
      </Model>,
    );
    const { show } = await playInNode(story, { '/toy.gltf': file });
    const { r, g, b } = materialOf(show(0, 1).mesh('Body')).color;
    expect([r, g, b].map((channel) => channel.toFixed(2))).toEqual(['0.00', '1.00', '0.00']);
  });
});

it('hides a node and all under it by KHR_node_visibility, and leaves them out of its bounds', async () => {
  const file = toyWith(({ nodes }) => {
    nodes![indexOf(nodes, 'mixamorig:Arm')]!.extensions = { KHR_node_visibility: { visible: false } };
  });
  const { show, boundsOf } = await playInNode(
    inScene(<Model id="toy" src="/toy.gltf" position={[0, 0, 0]} />),
    { '/toy.gltf': file },
  );
  expect(['Hand.L', 'Body'].map((name) => show(0).mesh(name).layers.mask)).toEqual([0, 1]);
  expect(boundsOf(0, 'toy').max.x).toBeCloseTo(0.5);
});

it('reads a specular-glossiness material', async () => {
  const file = toyWith(
    ({ materials }) => {
      const given = {
        diffuseFactor: [0, 0.5, 0, 1],
        specularFactor: [0.1, 0.2, 0.3],
        glossinessFactor: 0.25,
      };
      materials![indexOf(materials, 'Red')] = { extensions: { KHR_materials_pbrSpecularGlossiness: given } };
    },
    ['KHR_materials_pbrSpecularGlossiness'],
  );
  const { show, problems } = await playInNode(inScene(<Model id="toy" src="/toy.gltf" />), {
    '/toy.gltf': file,
  });
  const { color, specularColor, roughness, metalness } = materialOf(show(0).mesh('Body'));
  expect([color.toArray(), specularColor.toArray(), roughness, metalness]).toEqual([
    [0, 0.5, 0],
    [0.1, 0.2, 0.3],
    0.75,
    0,
  ]);
  expect(problems).toEqual([]);
});

describe('inspecting a file', () => {
  it('does not ask for a meshopt fallback buffer', async () => {
    const fallback = {
      uri: 'gone.bin',
      byteLength: 8,
      extensions: { EXT_meshopt_compression: { fallback: true } },
    };
    expect((await inspect(toyWith(({ buffers }) => buffers!.push(fallback)))).problems).toEqual([]);
  });

  it('warns of each extension that is ignored', async () => {
    const { problems } = await inspect(
      toyWith(() => undefined, ['KHR_lights_punctual', 'KHR_materials_sheen', 'MSFT_lod']),
    );
    expect(problems.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
      'warning "/toy.gltf" uses KHR_lights_punctual, which is ignored.',
      'warning "/toy.gltf" uses MSFT_lod, which is ignored.',
    ]);
  });

  it('lists the names of meshes where nodes have none', async () => {
    const { parts } = await inspect(
      toyWith(({ nodes }) => nodes!.forEach((node) => node.name !== 'Stud' && delete node.name)),
    );
    expect(parts).toEqual(['Body mesh', 'Core mesh', 'Hand.L mesh', 'Stud', 'Stud#1', 'Stud#2']);
  });

  it.each([
    ['\xabKTX 20\xbb\r\n\x1a\n', 'it is a KTX2 image, but the model does not name it by KHR_texture_basisu'],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'it is cut short'],
    ['DDS |', 'it is not an image that this browser can decode'],
  ])('reports an image that a browser would refuse (%#)', async (image, cause) => {
    const file = toyWith((document) => {
      document.images = [{ uri: dataUri(Buffer.from(image, 'latin1')) }];
      document.textures = [{ source: 0 }];
    });
    expect((await inspect(file)).problems).toMatchObject([
      { code: 'texture-failed', message: expect.stringContaining(cause) as string },
    ]);
  });

  it.each<[string, (document: Document) => void]>([
    [
      'do not match its keyframes',
      (document) => animate(document, { '/materials/0/emissiveFactor': [0, 1] }),
    ],
    ['could not be decoded', ({ materials }) => (materials![0]!.emissiveTexture = { index: 7 })],
  ])('refuses what only decoding shows: %s', async (cause, change) => {
    await expect(inspect(toyWith(change))).rejects.toThrow(cause);
  });
});
