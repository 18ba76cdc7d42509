import { Color, type Texture } from 'three';

/** The props that replace one number of a material. A flag is a number from 0 to 1. */
export const NUMBER_PROPS = [
  ...['metalness', 'roughness', 'transmission', 'ior', 'thickness', 'clearcoat', 'sheen', 'iridescence'],
  ...['unlit', 'wireframe', 'flatShading'],
] as const;

export type NumberProp = (typeof NUMBER_PROPS)[number];

/** Overrides of one value of a material, folded together: the result is `own * keep + add`. */
export interface ValueOverride {
  keep: number;
  add: number;
}

export interface ColorOverride {
  keep: number;
  readonly add: Color;
}

/** A `normalMap` of one of the two scenes in play. */
interface Bumps {
  texture: Texture | null;
  weight: number;
}

/** How a surface differs from its file on this frame. */
export interface MaterialValues extends Readonly<Record<NumberProp, ValueOverride>> {
  opacity: number;
  /** Whether it differs in opacity at most. */
  isPlain: boolean;
  readonly color: ColorOverride;
  readonly recolor: ColorOverride;
  readonly bumps: readonly [from: Bumps, to: Bumps];
}

export const createMaterialValues = (): MaterialValues => ({
  ...(Object.fromEntries(NUMBER_PROPS.map((name) => [name, { keep: 1, add: 0 }])) as Record<
    NumberProp,
    ValueOverride
  >),
  opacity: 1,
  isPlain: true,
  color: { keep: 1, add: new Color(0) },
  recolor: { keep: 1, add: new Color(0) },
  bumps: [
    { texture: null, weight: 0 },
    { texture: null, weight: 0 },
  ],
});

export function resetMaterialValues(values: MaterialValues): void {
  values.opacity = 1;
  if (values.isPlain) return;
  values.isPlain = true;
  for (const name of NUMBER_PROPS) overrideValue(values[name], 0, 1).keep = 1;
  values.color.keep = values.recolor.keep = 1;
  values.color.add.setScalar(0);
  values.recolor.add.setScalar(0);
  values.bumps[0].texture = values.bumps[1].texture = null;
}

export const overridden = (own: number, { keep, add }: ValueOverride): number => own * keep + add;

export function overrideValue(override: ValueOverride, value: number, strength: number): ValueOverride {
  override.keep *= 1 - strength;
  override.add += (value - override.add) * strength;
  return override;
}

export function overrideColor(override: ColorOverride, value: Color, strength: number): void {
  override.keep *= 1 - strength;
  override.add.lerp(value, strength);
}

/** Takes back what overrides have done so far. */
export function restoreColor(override: ColorOverride, strength: number): void {
  override.keep += (1 - override.keep) * strength;
  override.add.multiplyScalar(1 - strength);
}
