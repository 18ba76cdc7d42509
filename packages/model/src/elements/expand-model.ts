import {
  suggest,
  type Appearance,
  type ElementNode,
  type ExpandContext,
  type Problem,
} from '@scenewright/core';
import type { Manifest } from '../manifest.ts';
import type { ModelPluginOptions } from '../model-plugin.ts';
import { loadManifest } from './load-manifest.ts';
import type { AnimationProps } from './playback.ts';

type Lookup = Required<Manifest> | Problem | undefined;
type Report = (problem: Problem) => undefined;

const GROUPS = new Set(['Playback', 'BodyParts']);

/** For each element that shows a file, the prop that names it in the manifest. */
const TYPE_PROPS: Readonly<Record<string, string>> = { Model: 'type', ContainedModel: 'modelId' };

function typeOf({ definition, props }: ElementNode): string | undefined {
  const name = TYPE_PROPS[definition.name];
  return name && (props[name] as string | undefined);
}

const needsManifest = (node: ElementNode): boolean =>
  (typeOf(node) !== undefined && node.props.src === undefined) || node.children.some(needsManifest);

const hasClips = ({ props, children }: ElementNode): boolean =>
  props.clipName !== undefined || children.some(hasClips);

function resolveFile(node: ElementNode, manifest: Lookup, report: Report): ElementNode | undefined {
  const prop = TYPE_PROPS[node.definition.name]!;
  const type = typeOf(node);
  if (node.props.src !== undefined) {
    const message = `${prop}="${type}" has no effect beside src.`;
    if (type !== undefined)
      report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove one of them.' });
    return node;
  }
  if (type === undefined || !manifest) {
    const fix = `Give it src="/model.glb", or a ${prop} from the manifest.`;
    return report({ code: 'missing-prop', message: 'it names no file.', fix });
  }
  if ('code' in manifest) return report(manifest);
  const entry = manifest.models.find((model) => model.type === type);
  if (entry) return { ...node, props: { ...node.props, src: entry.path, entry } };
  const types = manifest.models.map((model) => model.type);
  const fix = types.length > 0 ? suggest(type, types) : 'The manifest lists no models: add one.';
  return report({ code: 'unknown-model', message: `${prop}="${type}" names no model in the manifest.`, fix });
}

function resolveClip(node: ElementNode, manifest: Lookup, report: Report): ElementNode | undefined {
  const own = node.props as AnimationProps;
  const listed = manifest && 'animations' in manifest && own.gltfUrl === undefined ? manifest.animations : [];
  const entry = listed.find(({ type }) => type === own.clipName);
  const clipStart = own.clipStart ?? entry?.clipStart;
  const clipEnd = own.clipEnd ?? entry?.clipEnd;
  if (clipEnd !== undefined && clipEnd < (clipStart ?? 0)) {
    const message = `clipEnd (${clipEnd}) comes before clipStart (${clipStart}).`;
    return report({ code: 'invalid-prop', message, fix: 'Swap them. To play backwards, use speed={-1}.' });
  }
  return entry
    ? { ...node, props: { ...own, gltfUrl: entry.path, firstClip: true, clipStart, clipEnd } }
    : node;
}

function checkPart(node: ElementNode, report: Report): ElementNode | undefined {
  if ((node.id ?? node.props.boneId ?? node.props.meshId) !== undefined) return node;
  return report({
    code: 'missing-prop',
    message: 'it names no part.',
    fix: 'Give it an id, a boneId or a meshId.',
  });
}

/** What stands in the place of `node`: itself resolved, its children if it only groups them, or nothing. */
function resolve(
  node: ElementNode,
  path: ElementNode[],
  appearance: Appearance,
  manifest: Lookup,
): ElementNode[] {
  const report: Report = (problem) => void appearance.report(problem, ...path);
  const { name } = node.definition;
  let resolved: ElementNode | undefined = node;
  if (name in TYPE_PROPS) resolved = resolveFile(node, manifest, report);
  else if (name === 'Animation') resolved = resolveClip(node, manifest, report);
  else if ('boneId' in node.definition.props) resolved = checkPart(node, report);
  if (!resolved) return [];
  const children = node.children.flatMap((child) => resolve(child, [...path, child], appearance, manifest));
  if (GROUPS.has(name)) return children.map((child) => ({ ...child, timing: child.timing ?? node.timing }));
  const staggers = node.children
    .filter((child) => GROUPS.has(child.definition.name))
    .map(({ stagger }) => stagger);
  return [{ ...resolved, children, stagger: Math.max(node.stagger, ...staggers) }];
}

/** Turns manifest names into URLs, which the player then loads ahead, and drops the elements that only group. */
export async function expandModel(
  appearances: readonly Appearance[],
  context: ExpandContext,
): Promise<(ElementNode | undefined)[]> {
  const { manifest: given, manifestUrl } = context.options as ModelPluginOptions;
  const mayListClips = (given ?? manifestUrl) !== undefined && appearances.some(({ node }) => hasClips(node));
  const needed = appearances.some(({ node }) => needsManifest(node));
  const manifest = needed || mayListClips ? await loadManifest(context) : undefined;
  if (manifest && 'code' in manifest && !needed) appearances[0]!.report(manifest);
  return appearances.map((appearance) => resolve(appearance.node, [], appearance, manifest)[0]);
}
