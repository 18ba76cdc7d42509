import { download, type Problem } from '@scenewright/core';
import { meshNamesOf, named, namesOf } from './find-names.ts';
import { outlineOf, type Outline } from './outline.ts';
import { readGltf } from './read-gltf.ts';
import { readBuffers, readUri, textureProblem } from './side-files.ts';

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
): Promise<{ outline: Outline; bytes: number; problems: Problem[] }> {
  const file = await download(url);
  const gltf = readGltf(file);
  const outline = outlineOf(gltf.json);
  const isBeside = (uri: string | undefined): uri is string => uri !== undefined && !uri.startsWith('data:');
  const buffers = await readBuffers(url, gltf);
  const problems: Problem[] = [];
  let bytes = file.byteLength;
  gltf.json.buffers?.forEach(({ uri }, index) => (bytes += isBeside(uri) ? buffers[index]!.byteLength : 0));
  for (const [index, { uri }] of (gltf.json.images ?? []).entries()) {
    try {
      if (isBeside(uri)) bytes += (await readUri(url, uri)).byteLength;
    } catch (error) {
      problems.push(textureProblem(url, gltf, index, error));
    }
  }
  return { outline, bytes, problems };
}

/** Fetches a model and says what it holds. It rejects with the cause if the file cannot be used. */
export async function inspectModel(url: string): Promise<ModelSummary> {
  const { outline, bytes, problems } = await openModel(url);
  const { nodes, surfaces, clips, variants } = outline;
  return {
    clips: namesOf(clips).map((name) => ({ name, duration: named(clips, name)[0]!.duration })),
    parts: namesOf([...new Set(surfaces.map(({ node }) => node))]),
    bones: namesOf(nodes.filter(({ isBone }) => isBone)),
    variants,
    morphs: [...new Set(surfaces.flatMap(({ morphs }) => morphs))],
    boneIds: namesOf(nodes),
    meshIds: meshNamesOf(outline),
    triangles: surfaces.reduce((sum, { triangles }) => sum + triangles, 0),
    bytes,
    problems,
  };
}
