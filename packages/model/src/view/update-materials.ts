import { clamp01, readLinearColor } from '@scenewright/core';
import type { NormalMaps } from '@scenewright/core/view-tooling';
import { Color } from 'three';
import { ModelPart } from '../elements/model.ts';
import { BodyPart } from '../elements/parts.ts';
import { mixUnder, type PoseFrame } from '../pose/pose-frame.ts';
import {
  NUMBER_PROPS,
  overrideColor,
  overrideValue,
  resetMaterialValues,
  restoreColor,
  type MaterialValues,
} from '../rig/material-values.ts';
import { shareOf, type ModelInstance, type PartBinding, type Binding } from './model-instance.ts';

const color = new Color();

/** How far a prop replaces what lies under it: it comes in and goes with the scenes that give it. */
function blendOf(before: boolean, after: boolean, instance: ModelInstance, mix: number): number {
  if (!instance.from || !instance.to) return Number(before || after);
  return before === after ? Number(before) : before ? 1 - mix : mix;
}

const propOf = (state: Binding['from'], name: string): unknown =>
  (state?.props as Record<string, unknown> | undefined)?.[name];

function strengthOf({ from, to }: Binding, instance: ModelInstance, name: string, mix: number): number {
  return blendOf(propOf(from, name) !== undefined, propOf(to, name) !== undefined, instance, mix);
}

const givesOpacity = (state: PartBinding['from']): boolean => state?.node.authored.opacity !== undefined;

/** A flag has no place in the buffer, so it is blended here. */
function numberOf({ element, from, to }: Binding, name: string, values: Float64Array, mix: number): number {
  const slot = element.definition.slots[name];
  if (slot !== undefined) return Math.max(values[element.offset + slot]!, 0);
  const [before, after] = [propOf(from, name), propOf(to, name)];
  return Number(before ?? after) * (1 - mix) + Number(after ?? before) * mix;
}

/** Applies the props that models and parts share, to some of an instance's surfaces or to all. */
function applyFinish(
  places: readonly number[] | undefined,
  binding: Binding,
  instance: ModelInstance,
  poseFrame: PoseFrame,
  normalMaps: NormalMaps,
): void {
  const { surfaces } = instance.rig;
  const change = (apply: (materialValues: MaterialValues) => void): void => {
    for (const place of places ?? surfaces.keys()) {
      surfaces[place]!.materialValues.isPlain = false;
      apply(surfaces[place]!.materialValues);
    }
  };
  for (const name of NUMBER_PROPS) {
    const mix = mixUnder(poseFrame, binding, name);
    const strength = strengthOf(binding, instance, name, mix);
    if (strength === 0) continue;
    const value = Math.min(
      numberOf(binding, name, poseFrame.values, mix),
      name === 'ior' || name === 'thickness' ? Infinity : 1,
    );
    change((materialValues) => overrideValue(materialValues[name], value, strength));
  }
  const mix = mixUnder(poseFrame, binding, 'normalMap');
  if (strengthOf(binding, instance, 'normalMap', mix) === 0) return;
  const states = [instance.from ? binding.from : binding.to, instance.to ? binding.to : binding.from];
  states.forEach((state, side) => {
    const texture = normalMaps.get(propOf(state, 'normalMap'));
    if (texture)
      change(({ bumps }) => Object.assign(bumps[side]!, { texture, weight: side === 0 ? 1 - mix : mix }));
  });
}

function applyPart(
  materialValues: MaterialValues,
  part: PartBinding,
  instance: ModelInstance,
  poseFrame: PoseFrame,
): void {
  const { values } = poseFrame;
  const mix = mixUnder(poseFrame, part);
  const { slots } = BodyPart.definition;
  const at = part.element.offset;
  const tint = strengthOf(part, instance, 'color', mixUnder(poseFrame, part, 'color'));
  const alpha = tint > 0 ? readLinearColor(values, at + slots.color, color) : 1;
  if (tint > 0) {
    overrideColor(materialValues.color, color, tint);
    restoreColor(materialValues.recolor, tint);
  }
  const dye = strengthOf(part, instance, 'recolor', mixUnder(poseFrame, part, 'recolor'));
  if (dye > 0)
    overrideColor(materialValues.recolor, color, dye * readLinearColor(values, at + slots.recolor, color));
  if (tint > 0 || dye > 0) materialValues.isPlain = false;
  const [before, after] = [givesOpacity(part.from), givesOpacity(part.to)];
  // Where one scene alone gives it, the buffer holds a blend with the default, and the strength is that blend.
  const opacity =
    before === after || !instance.from || !instance.to
      ? values[at + slots.opacity]!
      : (before ? part.from : part.to)!.props.opacity;
  materialValues.opacity +=
    (clamp01(opacity) * alpha - materialValues.opacity) *
    Math.max(blendOf(before, after, instance, mix), alpha < 1 ? tint : 0);
}

/** How far an instance has come in. One that replaces another under the same id crosses with it. */
function presenceOf(instance: ModelInstance, { values, mix }: PoseFrame): number {
  return values[instance.element.offset]! * shareOf(instance, instance.element, mix);
}

/** Sets the material values of an instance and its attachments, and hides those that cannot be seen. Returns whether it can. */
export function updateMaterials(
  instance: ModelInstance,
  poseFrame: PoseFrame,
  normalMaps: NormalMaps,
  hostPresence: number,
  hostOpacity: number,
): boolean {
  const { rig, element } = instance;
  const { values } = poseFrame;
  // Not a product: an attachment that enters with its host would fade twice over.
  const presence = Math.min(presenceOf(instance, poseFrame), hostPresence);
  const opacity = clamp01(values[element.offset + element.definition.slots.opacity!]!) * hostOpacity;
  rig.root.visible = presence * opacity > 0;
  for (const { materialValues } of rig.surfaces) resetMaterialValues(materialValues);
  applyFinish(undefined, instance, instance, poseFrame, normalMaps);
  for (const part of instance.parts) {
    applyFinish(part.surfaces, part, instance, poseFrame, normalMaps);
    for (const surface of part.surfaces)
      applyPart(rig.surfaces[surface]!.materialValues, part, instance, poseFrame);
  }
  for (const { materialValues } of rig.surfaces) materialValues.opacity *= presence * opacity;
  for (const { mount, instance: attachment } of instance.attachments) {
    const own = clamp01(values[mount.element.offset + ModelPart.definition.slots.opacity]!);
    updateMaterials(attachment, poseFrame, normalMaps, presence, opacity * own);
  }
  return rig.root.visible;
}

/** Shows what `updateMaterials` has set. It comes after posing, since clips change materials too. */
export function showMaterials({ rig, from, to, attachments }: ModelInstance, mix: number): void {
  rig.show((from ?? to)!.props.variant, (to ?? from)!.props.variant, mix);
  for (const { instance } of attachments) showMaterials(instance, mix);
}
