import { Motion, type ElementState, type LiveElement, type MotionProps } from '@scenewright/core';
import { Euler, Quaternion, Vector3 } from 'three';
import type { ModelFile } from '../decode/decode-model.ts';
import { Label, type LabelProps } from '../elements/label.ts';
import { ModelPart, Model, type FileProps } from '../elements/model.ts';
import { BodyPart, Pose, Subpart, type PartProps } from '../elements/parts.ts';
import { Animation, type AnimationProps } from '../elements/playback.ts';
import { findClip, findNodes, findPart } from '../file/find-names.ts';
import type { ModelStructure, NodeInfo } from '../file/model-structure.ts';
import { bindClip, type BoundClip } from '../pose/bind-clip.ts';
import type { RigPool } from '../rig/rig-pool.ts';
import type { Rig } from '../rig/rig.ts';

/**
 * An element, tied to one rig. Where it names different things in its two scenes it has two bindings, each with one
 * of its states, and the first gives way to the second.
 */
export interface Binding<Values = unknown> {
  readonly element: LiveElement;
  readonly from: ElementState<Values> | undefined;
  readonly to: ElementState<Values> | undefined;
}

export interface PartBinding extends Binding<PartProps> {
  readonly nodes: readonly NodeInfo[];
  /** Places in the structure's surfaces. */
  readonly surfaces: readonly number[];
  readonly poses: readonly Binding[];
  readonly labels: readonly Binding<LabelProps>[];
}

export interface ClipBinding extends Binding<AnimationProps> {
  readonly clip: BoundClip;
}

/** A model, its rig, and everything under it with its names looked up. */
export interface ModelInstance extends Binding<FileProps> {
  readonly rig: Rig;
  readonly clips: readonly ClipBinding[];
  /** The largest first, so that a part inside another overrides it. */
  readonly parts: readonly PartBinding[];
  readonly motions: readonly Binding<MotionProps>[];
  /** The models that are attached to it. */
  readonly attachments: readonly { readonly mount: Binding; readonly instance: ModelInstance }[];
  /** What its `Motion` does to the whole of it on this frame, about its centre. */
  readonly turn: Quaternion;
  readonly lift: Vector3;
}

export type FileOf = (url: string) => ModelFile | undefined;

export const stateOf = <Values>({ from, to }: Binding<Values>): ElementState<Values> => (from ?? to)!;

/** How much a binding counts within its parent's, at `mix`. One whose parent enters or exits is there in full. */
export function shareOf(
  binding: Pick<Binding, 'from' | 'to'>,
  parent: Pick<Binding, 'from' | 'to'>,
  mix: number,
): number {
  return (binding.from && binding.to) || !parent.from || !parent.to ? 1 : binding.from ? 1 - mix : mix;
}

/** The bindings of `element` in the scenes that `parent` covers. `identity` lists what must match for it to be one binding. */
function bindingsOf<Values>(
  element: LiveElement,
  parent: Binding | undefined,
  identity: (props: Values) => unknown,
): Binding<Values>[] {
  const from = (!parent || parent.from ? element.from : undefined) as ElementState<Values> | undefined;
  const to = (!parent || parent.to ? element.to : undefined) as ElementState<Values> | undefined;
  if (!from && !to) return [];
  if (!from || !to || JSON.stringify(identity(from.props)) === JSON.stringify(identity(to.props)))
    return [{ element, from, to }];
  return [
    { element, from, to: undefined },
    { element, from: undefined, to },
  ];
}

const fileIdentity = ({ src, entry }: FileProps) => [src, entry];
const clipIdentity = (props: AnimationProps) => ({ ...props, weight: 0, fadeInSeconds: 0 });

/** Gives each model among `elements` a rig. One whose file is not there is left out. */
export function createInstances(
  elements: readonly LiveElement[],
  pool: RigPool,
  fileOf: FileOf,
): ModelInstance[] {
  const children = new Map<LiveElement | undefined, LiveElement[]>();
  for (const element of elements) {
    if (!children.get(element.parent)?.push(element)) children.set(element.parent, [element]);
  }

  function under<Values>(
    parent: Binding,
    kinds: readonly object[],
    identity: (props: Values) => unknown = () => 0,
  ) {
    const ofKind = children.get(parent.element)?.filter(({ definition }) => kinds.includes(definition)) ?? [];
    return ofKind.flatMap((element) => bindingsOf(element, parent, identity));
  }

  function bindAnimation(binding: Binding<AnimationProps>, rig: Rig): ClipBinding[] {
    const { props } = stateOf(binding);
    const source = props.gltfUrl === undefined ? rig.file : fileOf(props.gltfUrl);
    const clip = source?.clips[findClip(source.structure, props)];
    return clip ? [{ ...binding, clip: bindClip(clip, source, rig.file) }] : [];
  }

  function bindPart(binding: Binding<PartProps>, structure: ModelStructure): PartBinding[] {
    const { nodes, surfaces } = findPart(structure, stateOf(binding));
    if (nodes.length === 0) return [];
    const places = surfaces.map((surface) => structure.surfaces.indexOf(surface));
    const labels = under<LabelProps>(binding, [Label.definition]);
    return [{ ...binding, nodes, surfaces: places, poses: under(binding, [Pose.definition]), labels }];
  }

  function createAttachments(mount: Binding<{ anchor?: string }>, host: Rig): ModelInstance['attachments'] {
    const { anchor } = stateOf(mount).props;
    const [node] = anchor === undefined ? [] : findNodes(host.file.structure, anchor);
    if (anchor !== undefined && !node) return [];
    const bindings = (children.get(mount.element) ?? []).flatMap((element) =>
      bindingsOf(element, mount, fileIdentity),
    );
    return bindings.flatMap(createInstance).map((instance) => {
      host.mount(instance.rig, node?.index);
      return { mount, instance };
    });
  }

  function createInstance(binding: Binding<FileProps>): ModelInstance[] {
    const { src, entry } = stateOf(binding).props;
    const file = fileOf(src!);
    if (!file) return [];
    const rig = pool.take(file);
    rig.base.matrix.makeRotationFromEuler(new Euler(...(entry?.baseRotation ?? [0, 0, 0])));
    rig.base.matrix.scale(new Vector3().setScalar(entry?.scale ?? 1));
    const parts = under<PartProps>(
      binding,
      [BodyPart.definition, Subpart.definition],
      ({ boneId, meshId }) => [boneId, meshId],
    );
    const mounts = under<{ anchor?: string }>(binding, [ModelPart.definition], ({ anchor }) => anchor);
    const instance = {
      ...binding,
      rig,
      clips: under(binding, [Animation.definition], clipIdentity).flatMap((clip) => bindAnimation(clip, rig)),
      parts: parts
        .flatMap((part) => bindPart(part, file.structure))
        .sort((a, b) => b.surfaces.length - a.surfaces.length),
      motions: under<MotionProps>(binding, [Motion.definition], (props) => props),
      attachments: mounts.flatMap((mount) => createAttachments(mount, rig)),
      turn: new Quaternion(),
      lift: new Vector3(),
    };
    return [instance];
  }

  pool.releaseAll();
  return elements
    .filter(({ definition }) => definition === (Model.definition as object))
    .flatMap((element) => bindingsOf(element, undefined, fileIdentity))
    .flatMap(createInstance);
}

/** An instance and all that are attached to it, hosts first. */
export const withAttachments = (instance: ModelInstance): ModelInstance[] => [
  instance,
  ...instance.attachments.flatMap((attachment) => withAttachments(attachment.instance)),
];
