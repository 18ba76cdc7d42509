import { Color } from 'three';

/** Overrides of one value of a material, folded together: the result is `own * keep + add`. */
export interface ValueOverride {
  keep: number;
  add: number;
}

/** How a surface differs from its file on this frame. */
export interface MaterialValues {
  opacity: number;
  readonly color: { keep: number; readonly add: Color };
  readonly metalness: ValueOverride;
  readonly roughness: ValueOverride;
}

export const createMaterialValues = (): MaterialValues => ({
  opacity: 1,
  color: { keep: 1, add: new Color(0) },
  metalness: { keep: 1, add: 0 },
  roughness: { keep: 1, add: 0 },
});

export function resetMaterialValues(materialValues: MaterialValues): void {
  materialValues.opacity = 1;
  materialValues.color.keep = materialValues.metalness.keep = materialValues.roughness.keep = 1;
  materialValues.metalness.add = materialValues.roughness.add = 0;
  materialValues.color.add.setScalar(0);
}

export const isPlain = ({ color, metalness, roughness }: MaterialValues): boolean =>
  color.keep === 1 && metalness.keep === 1 && roughness.keep === 1;

export function overrideValue(override: ValueOverride, value: number, strength: number): void {
  override.keep *= 1 - strength;
  override.add += (value - override.add) * strength;
}

export function overrideColor({ color }: MaterialValues, value: Color, strength: number): void {
  color.keep *= 1 - strength;
  color.add.lerp(value, strength);
}
