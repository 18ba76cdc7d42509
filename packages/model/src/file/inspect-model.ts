import { download, type Problem } from '@scenewright/core';
import { meshNamesOf, named, namesOf } from './find-names.ts';
import { structureOf, type ModelStructure } from './model-structure.ts';
import { readGltf } from './read-gltf.ts';
import { SideFiles } from './side-files.ts';
import { MAX_BYTES } from './size-limit.ts';

/** What a model file holds, by the names that stories use. */
export interface ModelSummary {
  readonly clips: readonly { readonly name: string; readonly duration: number }[];
  /** Nodes that have a mesh. */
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
  /** Textures that could not be read. */
  readonly problems: readonly Problem[];
}

/** Fetches a model and its side files, without decoding them. */
export async function openModel(
  url: string,
): Promise<{ structure: ModelStructure; bytes: number; problems: Problem[] }> {
  const gltf = readGltf(await download(url, { mostBytes: MAX_BYTES }));
  const structure = structureOf(gltf.json);
  const files = new SideFiles(url, gltf);
  await files.readBuffers();
  for (const [index, { uri }] of (gltf.json.images ?? []).entries()) {
    if (uri !== undefined) await files.read(uri).catch((error: unknown) => files.reportTexture(index, error));
  }
  return { structure, bytes: files.bytes, problems: files.problems };
}

/** Fetches a model and says what it holds. It rejects with the cause if the file cannot be used. */
export async function inspectModel(url: string): Promise<ModelSummary> {
  const { structure, bytes, problems } = await openModel(url);
  const { nodes, surfaces, clips, variants } = structure;
  return {
    clips: namesOf(clips).map((name) => ({ name, duration: named(clips, name)[0]!.duration })),
    parts: namesOf([...new Set(surfaces.map(({ node }) => node))]),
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
