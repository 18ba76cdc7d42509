import type { Timeline } from '@scenewright/core';
import { materialPropNames } from '../elements/shared-props.ts';
import { modelOf } from '../file/check-names.ts';
import type { ModelFile } from '../decode/decode-model.ts';
import type { Features } from '../rig/copy-material.ts';
import type { FileOf } from './model-instance.ts';

/** These need no shader code. */
const FREE = ['color', 'metalness', 'roughness', 'wireframe'];

/** For each loaded file, the material props that any scene gives it or a part of it. */
export function featuresOf({ segments }: Timeline, fileOf: FileOf): Map<ModelFile, Features> {
  const features = new Map<ModelFile, Set<string>>();
  const names = materialPropNames.filter((name) => !FREE.includes(name));
  for (const { states } of segments) {
    for (const state of states.values()) {
      const url = modelOf(state)?.props.src;
      const file = typeof url === 'string' ? fileOf(url) : undefined;
      if (!file) continue;
      if (!features.has(file)) features.set(file, new Set());
      for (const name of names) if (state.props[name] !== undefined) features.get(file)!.add(name);
    }
  }
  return features;
}
