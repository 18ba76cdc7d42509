import { clamp01, readLinearColor } from '@scenewright/core';
import { Color } from 'three';
import { ModelPart } from '../elements/model.ts';
import { BodyPart } from '../elements/parts.ts';
import { mixUnder, type PoseFrame } from '../pose/pose-frame.ts';
import {
  overrideColor,
  overrideValue,
  resetMaterialValues,
  type MaterialValues,
} from '../rig/material-values.ts';
import { shareOf, type ModelInstance, type PartBinding, type Binding } from './model-instance.ts';

const FINISHES = ['metalness', 'roughness'] as const;
const color = new Color();

/** How far a prop replaces what lies under it: it comes in and goes with the scenes that give it. */
function blendOf(before: boolean, after: boolean, instance: ModelInstance, mix: number): number {
  if (!instance.from || !instance.to) return Number(before || after);
  return before === after ? Number(before) : before ? 1 - mix : mix;
}

function strengthOf({ from, to }: Binding, instance: ModelInstance, name: string, mix: number): number {
  const before = (from?.props as Record<string, unknown> | undefined)?.[name] !== undefined;
  const after = (to?.props as Record<string, unknown> | undefined)?.[name] !== undefined;
  return blendOf(before, after, instance, mix);
}

const givesOpacity = (state: PartBinding['from']): boolean => state?.node.authored.opacity !== undefined;

function applyFinish(
  materialValues: MaterialValues,
  binding: Binding,
  instance: ModelInstance,
  poseFrame: PoseFrame,
): void {
  const { values } = poseFrame;
  const { offset, definition } = binding.element;
  for (const name of FINISHES) {
    const strength = strengthOf(binding, instance, name, mixUnder(poseFrame, binding, name));
    if (strength > 0)
      overrideValue(materialValues[name], clamp01(values[offset + definition.slots[name]!]!), strength);
  }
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
  if (tint > 0) overrideColor(materialValues, color, tint);
  const [before, after] = [givesOpacity(part.from), givesOpacity(part.to)];
  // Where one scene alone gives it, the buffer holds a blend with the default, and the strength is that blend.
  const opacity =
    before === after || !instance.from || !instance.to
      ? values[at + slots.opacity]!
      : (before ? part.from : part.to)!.props.opacity;
  materialValues.opacity +=
    (clamp01(opacity) * alpha - materialValues.opacity) *
    Math.max(blendOf(before, after, instance, mix), alpha < 1 ? tint : 0);
  applyFinish(materialValues, part, instance, poseFrame);
}

/** How far an instance has come in. One that replaces another under the same id crosses with it. */
function presenceOf(instance: ModelInstance, { values, mix }: PoseFrame): number {
  return values[instance.element.offset]! * shareOf(instance, instance.element, mix);
}

/** Sets the materials of an instance and its attachments, and hides those that cannot be seen. Returns whether it can. */
export function updateMaterials(
  instance: ModelInstance,
  poseFrame: PoseFrame,
  hostPresence: number,
  hostOpacity: number,
): boolean {
  const { rig, element, from, to } = instance;
  const { values, mix } = poseFrame;
  // Not a product: an attachment that enters with its host would fade twice over.
  const presence = Math.min(presenceOf(instance, poseFrame), hostPresence);
  const opacity = clamp01(values[element.offset + element.definition.slots.opacity!]!) * hostOpacity;
  rig.root.visible = presence * opacity > 0;
  for (const { materialValues } of rig.surfaces) {
    resetMaterialValues(materialValues);
    applyFinish(materialValues, instance, instance, poseFrame);
  }
  for (const part of instance.parts) {
    for (const surface of part.surfaces)
      applyPart(rig.surfaces[surface]!.materialValues, part, instance, poseFrame);
  }
  for (const surface of rig.surfaces) {
    surface.materialValues.opacity *= presence * opacity;
    surface.show((from ?? to)!.props.variant, (to ?? from)!.props.variant, mix);
  }
  for (const { mount, instance: attachment } of instance.attachments) {
    const own = clamp01(values[mount.element.offset + ModelPart.definition.slots.opacity]!);
    updateMaterials(attachment, poseFrame, presence, opacity * own);
  }
  return rig.root.visible;
}
