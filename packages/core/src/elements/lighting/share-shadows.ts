import type { Stage } from '../../collect/view-contract.ts';

/** What a richly textured material takes. Each shadow takes one more of each. WebGL 2 promises only 16 and 15. */
const MATERIAL_TEXTURES = 10;
const MATERIAL_VARYINGS = 9;

/** How much each gets of what it wants. They take turns, so that none goes without while another has two. */
export function shareInTurns(wanted: readonly number[], most: number): number[] {
  const given = wanted.map(() => 0);
  for (let round = 0, left = most; round < most; round++) {
    for (const [index, count] of wanted.entries()) {
      if (round >= count || left === 0) continue;
      given[index]!++;
      left--;
    }
  }
  return given;
}

/** How many shadows each pool of lights gets on this GPU, besides those already `taken`. */
export function shareShadows(stage: Stage, wanted: readonly number[], taken: number): number[] {
  const { maxTextures, maxVaryings } = stage.renderer.capabilities;
  const most = Math.min(maxTextures - MATERIAL_TEXTURES, maxVaryings - MATERIAL_VARYINGS);
  const total = wanted.reduce((sum, count) => sum + count, taken);
  if (total > most) {
    stage.report({
      code: 'too-many-shadows',
      severity: 'warning',
      message: `The story's lights need ${total} shadows, and this GPU has room for ${most}. The others shine without one.`,
      fix: 'Give castShadow to fewer lights, and give a light the same id in each of its scenes.',
    });
  }
  return shareInTurns(wanted, most - taken);
}
