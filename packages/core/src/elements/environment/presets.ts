import type { Vector3 } from '@scenewright/compiler';
import type { PresetName } from './environment.ts';

/** A glowing rectangle far away. Its size is in radians either side of its centre; its colour is linear radiance. */
export type Softbox = readonly [direction: Vector3, halfWidth: number, halfHeight: number, color: Vector3];

export interface Preset {
  readonly zenith: Vector3;
  readonly horizon: Vector3;
  readonly ground: Vector3;
  readonly boxes: readonly [Softbox, Softbox, Softbox, Softbox];
}

export const presets: Record<PresetName, Preset> = {
  studio: {
    zenith: [0.3, 0.31, 0.35],
    horizon: [0.16, 0.17, 0.2],
    ground: [0.07, 0.07, 0.08],
    boxes: [
      [[-0.6, 0.55, 0.6], 0.38, 0.3, [3.4, 3.3, 3.1]],
      [[0.95, 0.2, 0.3], 0.14, 0.55, [2.3, 2.5, 2.9]],
      [[0.1, 0.6, -0.8], 0.7, 0.14, [3.6, 3.7, 4]],
      [[0.1, 0.05, 1], 0.6, 0.3, [0.45, 0.45, 0.47]],
    ],
  },
  soft: {
    zenith: [0.9, 0.9, 0.92],
    horizon: [0.68, 0.68, 0.7],
    ground: [0.42, 0.41, 0.4],
    boxes: [
      [[-0.5, 0.6, 0.6], 0.6, 0.45, [0.9, 0.88, 0.84]],
      [[0.9, 0.2, 0.3], 0.3, 0.5, [0.4, 0.42, 0.46]],
      [[0, 0.5, -0.9], 0.7, 0.25, [0.5, 0.5, 0.5]],
      [[-0.9, 0, -0.3], 0.2, 0.5, [-0.3, -0.3, -0.3]],
    ],
  },
  daylight: {
    zenith: [0.2, 0.42, 0.95],
    horizon: [0.8, 0.88, 1],
    ground: [0.26, 0.24, 0.2],
    boxes: [
      [[-0.45, 0.8, 0.55], 0.06, 0.06, [60, 55, 46]],
      [[-0.45, 0.8, 0.55], 0.3, 0.3, [0.6, 0.55, 0.45]],
      [[0.8, 0.3, -0.5], 0.5, 0.08, [0.5, 0.45, 0.3]],
      [[0.3, 0.25, 0.9], 0.4, 0.06, [0.5, 0.45, 0.3]],
    ],
  },
  sunset: {
    zenith: [0.12, 0.15, 0.42],
    horizon: [0.95, 0.42, 0.26],
    ground: [0.08, 0.05, 0.06],
    boxes: [
      [[-0.8, 0.14, 0.5], 0.06, 0.06, [80, 38, 12]],
      [[-0.8, 0.12, 0.5], 0.7, 0.14, [1.8, 0.7, 0.2]],
      [[0.8, 0.4, -0.4], 0.7, 0.25, [0.25, 0.2, 0.6]],
      [[0.4, 0.3, 0.9], 0.5, 0.1, [0.6, 0.25, 0.35]],
    ],
  },
  night: {
    zenith: [0.015, 0.022, 0.06],
    horizon: [0.04, 0.055, 0.13],
    ground: [0.008, 0.01, 0.018],
    boxes: [
      [[-0.5, 0.7, 0.5], 0.14, 0.14, [5, 6, 8.5]],
      [[0.95, 0.15, -0.2], 0.08, 0.6, [3.2, 0.6, 2.8]],
      [[-0.9, 0.15, -0.4], 0.08, 0.6, [0.3, 2.2, 3.6]],
      [[0, 0.1, 1], 0.6, 0.2, [0.08, 0.1, 0.2]],
    ],
  },
};
