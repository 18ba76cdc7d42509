import { clamp01, readLinearColor } from '@scenewright/core';
import { Color } from 'three';
import { ModelPart } from '../elements/model.ts';
import { BodyPart } from '../elements/parts.ts';
import type { Moment } from '../pose/moment.ts';
import { overrideColor, overrideValue, resetLook, type Look } from '../rig/look.ts';
import { shareOf, type Actor, type PartRole, type Role } from './cast.ts';

const FINISHES = ['metalness', 'roughness'] as const;
const color = new Color();

/** How far a prop replaces what lies under it: it comes in and goes with the scenes that give it. */
function blendOf(before: boolean, after: boolean, actor: Actor, mix: number): number {
  if (!actor.from || !actor.to) return Number(before || after);
  return before === after ? Number(before) : before ? 1 - mix : mix;
}

function strengthOf({ from, to }: Role, actor: Actor, name: string, mix: number): number {
  const before = (from?.props as Record<string, unknown> | undefined)?.[name] !== undefined;
  const after = (to?.props as Record<string, unknown> | undefined)?.[name] !== undefined;
  return blendOf(before, after, actor, mix);
}

const givesOpacity = (state: PartRole['from']): boolean => state?.node.authored.opacity !== undefined;

function applyFinish(look: Look, role: Role, actor: Actor, { values, mix }: Moment): void {
  const { offset, definition } = role.element;
  for (const name of FINISHES) {
    const strength = strengthOf(role, actor, name, mix);
    if (strength > 0) overrideValue(look[name], clamp01(values[offset + definition.slots[name]!]!), strength);
  }
}

function applyPart(look: Look, part: PartRole, actor: Actor, moment: Moment): void {
  const { values, mix } = moment;
  const { slots } = BodyPart.definition;
  const at = part.element.offset;
  const tint = strengthOf(part, actor, 'color', mix);
  const alpha = tint > 0 ? readLinearColor(values, at + slots.color, color) : 1;
  if (tint > 0) overrideColor(look, color, tint);
  const [before, after] = [givesOpacity(part.from), givesOpacity(part.to)];
  // Where one scene alone gives it, the buffer holds a blend with the default, and the strength is that blend.
  const opacity =
    before === after || !actor.from || !actor.to
      ? values[at + slots.opacity]!
      : (before ? part.from : part.to)!.props.opacity;
  look.opacity +=
    (clamp01(opacity) * alpha - look.opacity) *
    Math.max(blendOf(before, after, actor, mix), alpha < 1 ? tint : 0);
  applyFinish(look, part, actor, moment);
}

/** How far an actor has come in. One that replaces another under the same id crosses with it. */
function presenceOf(actor: Actor, { values, mix }: Moment): number {
  return values[actor.element.offset]! * shareOf(actor, actor.element, mix);
}

/** Sets the materials of an actor and its guests, and hides those that cannot be seen. Returns whether it can. */
export function dressActor(actor: Actor, moment: Moment, hostPresence: number, hostOpacity: number): boolean {
  const { rig, element, from, to } = actor;
  const { values, mix } = moment;
  // Not a product: a guest that enters with its host would fade twice over.
  const presence = Math.min(presenceOf(actor, moment), hostPresence);
  const opacity = clamp01(values[element.offset + element.definition.slots.opacity!]!) * hostOpacity;
  rig.root.visible = presence * opacity > 0;
  for (const { look } of rig.surfaces) {
    resetLook(look);
    applyFinish(look, actor, actor, moment);
  }
  for (const part of actor.parts) {
    for (const surface of part.surfaces) applyPart(rig.surfaces[surface]!.look, part, actor, moment);
  }
  for (const surface of rig.surfaces) {
    surface.look.opacity *= presence * opacity;
    surface.show((from ?? to)!.props.variant, (to ?? from)!.props.variant, mix);
  }
  for (const { mount, actor: guest } of actor.guests) {
    const own = clamp01(values[mount.element.offset + ModelPart.definition.slots.opacity]!);
    dressActor(guest, moment, presence, opacity * own);
  }
  return rig.root.visible;
}
