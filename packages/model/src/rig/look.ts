import { Color } from 'three';

/** Overrides of one value of a material, folded together: the result is `own * keep + add`. */
export interface Override {
  keep: number;
  add: number;
}

/** How a surface differs from its file on this frame. */
export interface Look {
  opacity: number;
  readonly color: { keep: number; readonly add: Color };
  readonly metalness: Override;
  readonly roughness: Override;
}

export const createLook = (): Look => ({
  opacity: 1,
  color: { keep: 1, add: new Color(0) },
  metalness: { keep: 1, add: 0 },
  roughness: { keep: 1, add: 0 },
});

export function resetLook(look: Look): void {
  look.opacity = 1;
  look.color.keep = look.metalness.keep = look.roughness.keep = 1;
  look.metalness.add = look.roughness.add = 0;
  look.color.add.setScalar(0);
}

export const isPlain = ({ color, metalness, roughness }: Look): boolean =>
  color.keep === 1 && metalness.keep === 1 && roughness.keep === 1;

export function overrideValue(override: Override, value: number, strength: number): void {
  override.keep *= 1 - strength;
  override.add += (value - override.add) * strength;
}

export function overrideColor({ color }: Look, value: Color, strength: number): void {
  color.keep *= 1 - strength;
  color.add.lerp(value, strength);
}
