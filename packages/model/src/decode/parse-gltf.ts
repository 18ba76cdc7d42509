import { describeError, type Problem } from '@scenewright/core';
import { Texture, type Loader, type Object3D } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import {
  GLTFLoader,
  type GLTF,
  type GLTFLoaderPlugin,
  type GLTFParser,
} from 'three/addons/loaders/GLTFLoader.js';
import type { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { damagedFileError } from '../file/check-document.ts';
import { checkImage } from '../file/check-image.ts';
import type { GltfNode } from '../file/gltf-json.ts';
import type { ModelStructure } from '../file/model-structure.ts';
import type { Gltf } from '../file/read-gltf.ts';
import type { SideFiles } from '../file/side-files.ts';
import type { CreateWorker, DecoderWorker } from './decoder-worker.ts';
import { withoutPointers } from './pointer-tracks.ts';
import { withoutSpecularGlossiness } from './specular-glossiness.ts';

export interface ParseOptions {
  readonly signal?: AbortSignal | undefined;
  /** Leaves every texture empty, so that the rest can be decoded with no browser. */
  readonly skipsImages?: boolean;
  /** Starts Draco's worker, where there is no global `Worker`. */
  readonly createWorker?: CreateWorker | undefined;
}

/** The document for three's loader: one scene, no names, and no cameras or lights, since the story has its own. */
function prepareJson({ json }: Gltf, { nodes, pointers }: ModelStructure): string {
  return JSON.stringify({
    ...json,
    asset: { version: '2.0' },
    scene: 0,
    scenes: [{ nodes: nodes.filter(({ parent }) => !parent).map(({ index }) => index) }],
    cameras: [],
    buffers: json.buffers?.map(({ byteLength }) => ({ byteLength })),
    meshes: json.meshes?.map((mesh) => ({ ...mesh, name: undefined })),
    materials: json.materials?.map(withoutSpecularGlossiness),
    animations: withoutPointers(json, pointers),
    nodes: [...(json.nodes ?? []), ...pointers.map((): GltfNode => ({}))].map((node) => ({
      ...node,
      name: undefined,
      camera: undefined,
      extras: undefined,
      extensions: { ...node.extensions, KHR_lights_punctual: undefined },
    })),
  });
}

/**
 * Names are rewritten by the loader, and may repeat. So a node's object is called by its index, `7`, and the
 * meshes that it holds `7:0`, `7:1`; tracks then carry those names too.
 */
function nameByIndex(object: Object3D, index: number): Object3D {
  object.name = String(index);
  object.userData = { isNode: true };
  let count = 0;
  const visit = ({ children }: Object3D): void => {
    for (const child of children.filter(({ userData }) => !userData.isNode)) {
      child.name = `${index}:${count++}`;
      visit(child);
    }
  };
  visit(object);
  return object;
}

async function decodeImage(bytes: ArrayBuffer, loader: Loader): Promise<Texture> {
  if ('isKTX2Loader' in loader) {
    return new Promise((resolve, reject) =>
      (loader as unknown as KTX2Loader).parse(bytes.slice(0), resolve, reject),
    );
  }
  const options = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;
  const bitmap = await createImageBitmap(new Blob([bytes]), options).catch((error: unknown) => {
    throw new Error('it is not an image that this browser can decode', { cause: error });
  });
  return Object.assign(new Texture(bitmap), { needsUpdate: true });
}

/** Takes over the loader's downloads, whose failures would otherwise name no cause, or pass unseen. */
function readingPlugin(
  parser: GLTFParser,
  { json }: Gltf,
  files: SideFiles,
  { skipsImages }: ParseOptions,
): GLTFLoaderPlugin {
  const images = new Map<number, Promise<Texture>>();

  async function loadImage(index: number, loader: Loader): Promise<Texture> {
    try {
      const { uri, bufferView } = json.images![index]!;
      const bytes = uri === undefined ? parser.getDependency('bufferView', bufferView!) : files.read(uri);
      const data = (await bytes) as ArrayBuffer;
      checkImage(json, index, new Uint8Array(data));
      return await decodeImage(data, loader);
    } catch (error) {
      files.reportTexture(index, error);
      throw error;
    }
  }

  parser.loadBuffer = async (index) => (await files.readBuffers())[index]!;
  parser.loadImageSource = async (index, loader) => {
    if (skipsImages) return new Texture();
    if (!images.has(index)) images.set(index, loadImage(index, loader));
    return (await images.get(index)!).clone();
  };
  return {
    name: 'scenewright',
    loadNode: async (index) => nameByIndex(await parser.loadNode(index), index),
  };
}

/** Our own errors begin with "it" or "its". Any other is three's loader meeting something that glTF forbids. */
function explained(error: unknown): unknown {
  const message = describeError(error);
  return /^its? /.test(message) ? error : damagedFileError(`it could not be decoded (${message})`, error);
}

/** Runs three's loader with the decoders that the file needs. `finish` may load more before they are stopped. */
export async function parseGltf<Result>(
  gltf: Gltf,
  structure: ModelStructure,
  files: SideFiles,
  options: ParseOptions,
  finish: (parsed: GLTF, problems: readonly Problem[]) => Promise<Result>,
): Promise<Result> {
  const uses = (pattern: RegExp) => gltf.json.extensionsUsed?.some((name) => pattern.test(name));
  const { signal, skipsImages } = options;
  const workers: DecoderWorker[] = [];
  const loader = new GLTFLoader().register((parser) => readingPlugin(parser, gltf, files, options));
  try {
    if (uses(/_meshopt_compression$/)) {
      loader.setMeshoptDecoder((await import('three/addons/libs/meshopt_decoder.module.js')).MeshoptDecoder);
    }
    if (uses(/^KHR_draco_mesh_compression$/)) {
      const draco = await (await import('./draco.ts')).startDraco(signal, options.createWorker);
      workers.push(draco);
      loader.setDRACOLoader(draco as unknown as DRACOLoader);
    }
    // The loader only asks that there is one.
    if (skipsImages) loader.setKTX2Loader({} as KTX2Loader);
    else if (uses(/^KHR_texture_basisu$/)) {
      const ktx2 = await (await import('./ktx2.ts')).startKtx2(signal);
      workers.push(ktx2);
      loader.setKTX2Loader(ktx2.loader);
    }
    const parsing = Promise.all([files.readBuffers(), loader.parseAsync(prepareJson(gltf, structure), '')]);
    const done = parsing.then(([, parsed]) => finish(parsed, files.problems));
    return await Promise.race([done, ...workers.map(({ failed }) => failed)]);
  } catch (error) {
    throw explained(error);
  } finally {
    for (const { worker } of workers) worker.terminate();
  }
}
