import { download, type BrowserStandIns, type Problem } from '@scenewright/core';
import { checkImage, isKtx2 } from './check-image.ts';
import { findMeshPart, meshNamesOf, named, namesOf } from './find-names.ts';
import { structureOf, type ModelStructure } from './model-structure.ts';
import { readGltf, type Gltf } from './read-gltf.ts';
import { SideFiles } from './side-files.ts';
import { MAX_BYTES } from './size-limit.ts';

/** What a model file holds, by the names that stories use. */
export interface ModelSummary {
  readonly clips: readonly { readonly name: string; readonly duration: number }[];
  /** Nodes that have a mesh. One with no name goes by its mesh's. */
  readonly parts: readonly string[];
  /** The joints of its skins. */
  readonly bones: readonly string[];
  readonly variants: readonly string[];
  readonly morphs: readonly string[];
  /** All that `boneId` and `meshId` accept. */
  readonly boneIds: readonly string[];
  readonly meshIds: readonly string[];
  readonly triangles: number;
  /** Of the file and those beside it. */
  readonly bytes: number;
  /** Textures that could not be read, and extensions that are ignored. */
  readonly problems: readonly Problem[];
}

async function checkImages(
  { json }: Gltf,
  files: SideFiles,
  browser: BrowserStandIns | undefined,
): Promise<void> {
  const buffers = await files.readBuffers();
  const sources = json.textures?.flatMap((texture) =>
    [texture, ...Object.values(texture.extensions ?? {})].map((one) => one?.source),
  );
  for (const [index, { uri, bufferView }] of (json.images ?? []).entries()) {
    try {
      const { buffer = -1, byteOffset, byteLength } = json.bufferViews?.[bufferView ?? -1] ?? {};
      const bytes =
        uri === undefined
          ? new Uint8Array(buffers[buffer] ?? new ArrayBuffer(0), byteOffset, byteLength)
          : new Uint8Array(await files.read(uri));
      if (!sources?.includes(index)) continue;
      checkImage(json, index, bytes);
      if (!isKtx2(bytes)) await browser?.checkImage(bytes);
    } catch (error) {
      files.reportTexture(index, error);
    }
  }
}

/** Fetches a model and its side files, and decodes all of it that needs no browser, or no more of one than `browser`. */
export async function openModel(
  url: string,
  browser?: BrowserStandIns,
): Promise<{ structure: ModelStructure; bytes: number; problems: Problem[] }> {
  const gltf = readGltf(await download(url, { mostBytes: MAX_BYTES }));
  const structure = structureOf(gltf.json);
  const files = new SideFiles(url, gltf);
  await checkImages(gltf, files, browser);
  // Draco's decoder runs in a browser's worker.
  const createWorker = browser && ((script: URL) => browser.withGlobals(() => new Worker(script)));
  if (createWorker || !gltf.json.extensionsUsed?.includes('KHR_draco_mesh_compression')) {
    const { decodeGltf } = await import('../decode/decode-model.ts');
    (await decodeGltf(gltf, structure, files, { skipsImages: true, createWorker })).dispose();
  }
  return { structure, bytes: files.bytes, problems: files.problems };
}

/** A node with no name goes by that of its mesh or material, if one of those finds it and nothing else. */
function partNamesOf(structure: ModelStructure): string[] {
  const parts = [...new Set(structure.surfaces.map(({ node }) => node))].map((node) => {
    if (node.isNamed) return node;
    const own = structure.surfaces.filter((surface) => surface.node === node);
    const name = [own[0]!.meshName, own[0]!.materialName].find((other) => {
      const found = other === undefined ? [] : findMeshPart(structure, other).surfaces;
      return found.length === own.length && found[0] === own[0] && found.at(-1) === own.at(-1);
    });
    return { name: name ?? node.name };
  });
  return namesOf(parts);
}

/** Fetches a model and says what it holds. It rejects with the cause if the file cannot be used. */
export async function inspectModel(url: string): Promise<ModelSummary> {
  const { structure, bytes, problems } = await openModel(url);
  const { nodes, surfaces, clips, variants } = structure;
  return {
    clips: namesOf(clips).map((name) => ({ name, duration: named(clips, name)[0]!.duration })),
    parts: partNamesOf(structure),
    bones: namesOf(nodes.filter(({ isBone }) => isBone)),
    variants,
    morphs: [...new Set(surfaces.flatMap(({ morphs }) => morphs))],
    boneIds: namesOf(nodes),
    meshIds: meshNamesOf(structure),
    triangles: surfaces.reduce((sum, { triangles }) => sum + triangles, 0),
    bytes,
    problems,
  };
}
