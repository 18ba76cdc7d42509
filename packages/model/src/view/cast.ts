import type { ElementState, LiveElement } from '@scenewright/core';
import { Euler, Quaternion, Vector3 } from 'three';
import type { ModelFile } from '../decode/decode-model.ts';
import { Label, type LabelProps } from '../elements/label.ts';
import { ModelPart, ModelRouter, type FileProps } from '../elements/model.ts';
import { Motion, type MotionProps } from '../elements/motion.ts';
import { BodyPart, Pose, Subpart, type PartProps } from '../elements/parts.ts';
import { Animation, type AnimationProps } from '../elements/playback.ts';
import { findClip, findNodes, findPart } from '../file/find-names.ts';
import type { Outline, OutlineNode } from '../file/outline.ts';
import { bindClip, type BoundClip } from '../pose/bind-clip.ts';
import type { RigPool } from '../rig/rig-pool.ts';
import type { Rig } from '../rig/rig.ts';

/**
 * An element as one rig plays it. Where it names different things in its two scenes it has two roles, each with one
 * of its states, and the first gives way to the second.
 */
export interface Role<Values = unknown> {
  readonly element: LiveElement;
  readonly from: ElementState<Values> | undefined;
  readonly to: ElementState<Values> | undefined;
}

export interface PartRole extends Role<PartProps> {
  readonly nodes: readonly OutlineNode[];
  /** Places in the outline's surfaces. */
  readonly surfaces: readonly number[];
  readonly poses: readonly Role[];
  readonly labels: readonly Role<LabelProps>[];
}

export interface ClipRole extends Role<AnimationProps> {
  readonly clip: BoundClip;
}

/** A model, its rig, and everything under it with its names looked up. */
export interface Actor extends Role<FileProps> {
  readonly rig: Rig;
  readonly clips: readonly ClipRole[];
  /** The largest first, so that a part inside another has the last word. */
  readonly parts: readonly PartRole[];
  readonly motions: readonly Role<MotionProps>[];
  /** The models that hang on it. */
  readonly guests: readonly { readonly mount: Role; readonly actor: Actor }[];
  /** What its `Motion` does to the whole of it on this frame, about its centre. */
  readonly turn: Quaternion;
  readonly lift: Vector3;
}

export type FileOf = (url: string) => ModelFile | undefined;

export const stateOf = <Values>({ from, to }: Role<Values>): ElementState<Values> => (from ?? to)!;

/** How much a role counts within its parent's, at `mix`. One whose parent enters or exits is there in full. */
export function shareOf(
  role: Pick<Role, 'from' | 'to'>,
  parent: Pick<Role, 'from' | 'to'>,
  mix: number,
): number {
  return (role.from && role.to) || !parent.from || !parent.to ? 1 : role.from ? 1 - mix : mix;
}

/** The roles of `element` in the scenes that `parent` plays. `identity` lists what must match for it to be one role. */
function rolesOf<Values>(
  element: LiveElement,
  parent: Role | undefined,
  identity: (props: Values) => unknown,
): Role<Values>[] {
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
export function castActors(elements: readonly LiveElement[], pool: RigPool, fileOf: FileOf): Actor[] {
  const children = new Map<LiveElement | undefined, LiveElement[]>();
  for (const element of elements) {
    if (!children.get(element.parent)?.push(element)) children.set(element.parent, [element]);
  }

  function under<Values>(
    parent: Role,
    kinds: readonly object[],
    identity: (props: Values) => unknown = () => 0,
  ) {
    const ofKind = children.get(parent.element)?.filter(({ definition }) => kinds.includes(definition)) ?? [];
    return ofKind.flatMap((element) => rolesOf(element, parent, identity));
  }

  function castClip(role: Role<AnimationProps>, rig: Rig): ClipRole[] {
    const { props } = stateOf(role);
    const source = props.gltfUrl === undefined ? rig.file : fileOf(props.gltfUrl);
    const clip = source?.clips[findClip(source.outline, props)];
    return clip ? [{ ...role, clip: bindClip(clip, source, rig.file) }] : [];
  }

  function castPart(role: Role<PartProps>, outline: Outline): PartRole[] {
    const { nodes, surfaces } = findPart(outline, stateOf(role));
    if (nodes.length === 0) return [];
    const places = surfaces.map((surface) => outline.surfaces.indexOf(surface));
    const labels = under<LabelProps>(role, [Label.definition]);
    return [{ ...role, nodes, surfaces: places, poses: under(role, [Pose.definition]), labels }];
  }

  function castGuests(mount: Role<{ anchor?: string }>, host: Rig): Actor['guests'] {
    const { anchor } = stateOf(mount).props;
    const [node] = anchor === undefined ? [] : findNodes(host.file.outline, anchor);
    if (anchor !== undefined && !node) return [];
    const roles = (children.get(mount.element) ?? []).flatMap((element) =>
      rolesOf(element, mount, fileIdentity),
    );
    return roles.flatMap(castModel).map((actor) => {
      host.mount(actor.rig, node?.index);
      return { mount, actor };
    });
  }

  function castModel(role: Role<FileProps>): Actor[] {
    const { src, entry } = stateOf(role).props;
    const file = fileOf(src!);
    if (!file) return [];
    const rig = pool.take(file);
    rig.base.matrix.makeRotationFromEuler(new Euler(...(entry?.baseRotation ?? [0, 0, 0])));
    rig.base.matrix.scale(new Vector3().setScalar(entry?.scale ?? 1));
    const parts = under<PartProps>(role, [BodyPart.definition, Subpart.definition], ({ boneId, meshId }) => [
      boneId,
      meshId,
    ]);
    const mounts = under<{ anchor?: string }>(role, [ModelPart.definition], ({ anchor }) => anchor);
    const actor = {
      ...role,
      rig,
      clips: under(role, [Animation.definition], clipIdentity).flatMap((clip) => castClip(clip, rig)),
      parts: parts
        .flatMap((part) => castPart(part, file.outline))
        .sort((a, b) => b.surfaces.length - a.surfaces.length),
      motions: under<MotionProps>(role, [Motion.definition], (props) => props),
      guests: mounts.flatMap((mount) => castGuests(mount, rig)),
      turn: new Quaternion(),
      lift: new Vector3(),
    };
    return [actor];
  }

  pool.releaseAll();
  return elements
    .filter(({ definition }) => definition === (ModelRouter.definition as object))
    .flatMap((element) => rolesOf(element, undefined, fileIdentity))
    .flatMap(castModel);
}

/** An actor and all that hang on it, hosts first. */
export const troupeOf = (actor: Actor): Actor[] => [
  actor,
  ...actor.guests.flatMap((guest) => troupeOf(guest.actor)),
];
