import { commandsOf, suggest, type ElementState, type MotionProps, type Problem } from '@scenewright/core';
import type { FileProps } from '../elements/model.ts';
import type { PartProps } from '../elements/parts.ts';
import type { AnimationProps } from '../elements/playback.ts';
import { materialPropNames, MODELS } from '../elements/shared-props.ts';
import {
  findClip,
  findCounterpart,
  findMeshPart,
  findNodes,
  findPart,
  meshNamesOf,
  namesOf,
} from './find-names.ts';
import type { ModelStructure, SurfaceInfo } from './model-structure.ts';

/** A file's structure, or `undefined` while it is loading or if it has failed. */
type StructureOf = (url: string) => ModelStructure | undefined;

interface File {
  readonly url: string;
  readonly structure: ModelStructure;
}

function unknown(
  what: string,
  written: string,
  name: string,
  { url }: File,
  names: readonly string[],
): Problem {
  const fix = names.length > 0 ? suggest(name, names) : `Remove it: the file has no ${what}s.`;
  return { code: `unknown-${what.split(' ')[0]}`, message: `${written} names no ${what} in "${url}".`, fix };
}

const noEffect = (message: string, fix: string): Problem => ({
  code: 'unused-prop',
  severity: 'warning',
  message,
  fix,
});

function* checkBone(prop: string, name: string | undefined, file: File): Generator<Problem, void, void> {
  if (name === undefined || findNodes(file.structure, name).length > 0) return;
  yield unknown('bone', `${prop}="${name}"`, name, file, namesOf(file.structure.nodes));
}

function* checkNormalMap(
  { normalMap }: { readonly normalMap?: string | undefined },
  surfaces: readonly SurfaceInfo[],
): Generator<Problem, void, void> {
  if (normalMap === undefined || surfaces.some(({ primitive }) => 'TEXCOORD_0' in primitive.attributes))
    return;
  yield noEffect(
    'normalMap has no effect: its meshes have no texture coordinates.',
    'Unwrap them, and export the model with its UVs.',
  );
}

function* checkModel(props: FileProps, file: File): Generator<Problem, void, void> {
  const { variant, explode } = props;
  const { variants, surfaces } = file.structure;
  yield* checkNormalMap(props, surfaces);
  if (surfaces.length === 0) {
    yield {
      code: 'empty-model',
      message: `"${file.url}" has no meshes to show.`,
      fix: 'Export it with its meshes.',
    };
  }
  if (variant !== undefined && !variants.includes(variant)) {
    yield unknown('variant', `variant="${variant}"`, variant, file, variants);
  }
  if (explode > 0 && new Set(surfaces.filter(({ skinned }) => !skinned).map(({ node }) => node)).size < 2) {
    yield noEffect(
      `explode has no effect: "${file.url}" has no separate rigid parts.`,
      'Export each part as a node.',
    );
  }
}

function* checkPart(state: ElementState<PartProps>, file: File): Generator<Problem, void, void> {
  const { structure } = file;
  const { boneId, meshId, morph = {} } = state.props;
  const { nodes, surfaces } = findPart(structure, state);
  yield* checkBone('boneId', boneId, file);
  if (meshId !== undefined && findMeshPart(structure, meshId).surfaces.length === 0) {
    return yield unknown('mesh', `meshId="${meshId}"`, meshId, file, meshNamesOf(structure));
  }
  if (nodes.length === 0) {
    const { id } = state.node;
    const names = [...new Set([...meshNamesOf(structure), ...namesOf(structure.nodes)])];
    if (boneId === undefined) yield unknown('part', `id="${id}"`, id!, file, names);
    return;
  }
  const styles = [...materialPropNames, 'opacity', 'morph'];
  const given = styles.filter((name) => state.node.authored[name] !== undefined);
  if (surfaces.length === 0 && given.length > 0) {
    const fix = `Add a meshId. ${suggest('', meshNamesOf(structure))}`;
    return yield noEffect(
      `"${nodes[0]!.name}" has no mesh of its own for ${given.join(' and ')} to change.`,
      fix,
    );
  }
  yield* checkNormalMap(state.props, surfaces);
  const morphs = [...new Set(surfaces.flatMap((surface) => surface.morphs))];
  for (const name of Object.keys(morph).filter((name) => !morphs.includes(name))) {
    yield unknown('morph target', `morph "${name}"`, name, file, morphs);
  }
}

function* checkClip(
  props: AnimationProps,
  model: File,
  structureOf: StructureOf,
): Generator<Problem, void, void> {
  const url = props.gltfUrl ?? model.url;
  const structure = structureOf(url);
  if (!structure) return;
  const clip = structure.clips[findClip(structure, props)];
  if (!clip) {
    const written = props.clipName === undefined ? 'it' : `clipName="${props.clipName}"`;
    yield unknown('clip', written, props.clipName ?? '', { url, structure }, namesOf(structure.clips));
  } else if (url !== model.url && !clip.targets.some((name) => findCounterpart(model.structure, name))) {
    const message = `the clip "${clip.name}" of "${url}" moves no bone of "${model.url}".`;
    yield {
      code: 'clip-mismatch',
      message,
      fix: `Give both rigs the same bone names, such as "${clip.targets[0]}".`,
    };
  } else if (props.clipStart !== undefined && props.clipStart > clip.duration && clip.duration > 0) {
    const message = `clipStart (${props.clipStart}) is past the end of "${clip.name}" (${clip.duration.toFixed(2)} s).`;
    yield noEffect(message, 'Give it in seconds, not frames.');
  }
}

/** The model whose file an element's names refer to. */
export function modelOf(state: ElementState | undefined): ElementState | undefined {
  return !state || MODELS.includes(state.definition.name) ? state : modelOf(state.parent);
}

/** The mistakes in an element's names that only its model's file can show. Other plugins' elements have none. */
export function* checkNames(state: ElementState, structureOf: StructureOf): Generator<Problem, void, void> {
  const model = modelOf(state);
  const url = model?.props.src as string | undefined;
  const structure = url === undefined ? undefined : structureOf(url);
  if (!structure) return;
  const file = { url: url!, structure };
  const { name } = state.definition;
  if (state === model) yield* checkModel(state.props as FileProps, file);
  else if (name === 'BodyPart' || name === 'Subpart')
    yield* checkPart(state as ElementState<PartProps>, file);
  else if (name === 'Animation') yield* checkClip(state.props as AnimationProps, file, structureOf);
  else if (name === 'ModelPart') yield* checkBone('anchor', state.props.anchor as string | undefined, file);
  else if (name === 'Motion') {
    for (const { part } of commandsOf(state.props as MotionProps)) yield* checkBone('part', part, file);
  }
}
