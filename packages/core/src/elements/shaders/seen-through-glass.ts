import { CustomBlending, OneFactor, OneMinusSrcAlphaFactor, SrcAlphaFactor } from 'three';

/**
 * Glass shows only what three counts as opaque. A material with these settings is counted so, and still blends.
 * Give its mesh one of `BLENDED_ORDER`, so that it comes after what is really opaque.
 */
export const SEEN_THROUGH_GLASS = {
  transparent: false,
  blending: CustomBlending,
  blendSrc: SrcAlphaFactor,
  blendDst: OneMinusSrcAlphaFactor,
  blendSrcAlpha: OneFactor,
  blendDstAlpha: OneMinusSrcAlphaFactor,
} as const;

/** Far to near. The sky takes two places. */
export const BLENDED_ORDER = { sky: 1e6, floor: 1e6 + 2, contactShadow: 1e6 + 3, cap: 1e6 + 4 };
