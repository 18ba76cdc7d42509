import { clamp01, mixOf, type ElementState } from '@scenewright/compiler';
import type { Texture, WebGLRenderTarget } from 'three';
import { isBuiltIn } from '../built-in.ts';
import { blendScenes, defaultLightScale } from '../lighting/blend-scenes.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { LightCube } from './light-cube.ts';
import { environmentsOf, Panoramas, presetOf } from './panoramas.ts';
import { prefilter } from './prefilter.ts';

/** The side of the light cube. Presets are soft enough for a quarter of the pixels. */
const FILE_SIZE = 256;
const PRESET_SIZE = 128;

/** Lights the scene with its `Environment`, or with the studio preset where it has neither that nor lights. */
export const environmentView: ViewFactory = (stage) => {
  let cube = new LightCube(PRESET_SIZE);
  const panoramas = new Panoramas(stage, 'lighting');
  const filtered = new Map<Texture, WebGLRenderTarget>();

  function radianceOf(state: ElementState | undefined) {
    const texture = panoramas.get(state);
    return (texture && filtered.get(texture)?.texture) ?? presetOf(state);
  }

  return {
    prepare() {
      const size = environmentsOf(stage).some(({ props }) => props.src !== undefined)
        ? FILE_SIZE
        : PRESET_SIZE;
      if (size !== cube.size) {
        cube.dispose();
        cube = new LightCube(size);
      }
      // Where every scene has lights of its own, materials are spared the lookup.
      const isUsed =
        environmentsOf(stage).length > 0 ||
        stage.timeline.segments.some((segment) => defaultLightScale(segment) > 0);
      const texture = isUsed ? cube.texture : null;
      if (stage.scene.environment !== texture) stage.prime();
      stage.scene.environment = texture;
      const wanted = new Set(environmentsOf(stage).flatMap((state) => panoramas.get(state) ?? []));
      for (const [texture, target] of filtered)
        if (!wanted.has(texture) && filtered.delete(texture)) target.dispose();
      for (const texture of wanted)
        if (!filtered.has(texture)) filtered.set(texture, prefilter(stage.renderer, texture, FILE_SIZE));
    },
    update([element], frame) {
      const { scene, timeline } = stage;
      if (!scene.environment) return;
      const mix = clamp01(mixOf(frame, element));
      cube.paint(stage.renderer, radianceOf(element?.from), radianceOf(element?.to), mix);
      const authored = !element ? 0 : element.from && element.to ? 1 : element.from ? 1 - mix : mix;
      const read = (prop: string, part = 0) =>
        element ? frame.values[element.offset + element.definition.slots[prop]! + part]! * authored : 0;
      const byDefault = blendScenes(timeline, frame, (segment) =>
        isBuiltIn(segment.states.get('environment')?.definition, 'Environment')
          ? 0
          : defaultLightScale(segment),
      );
      scene.environmentIntensity = Math.max(read('intensity'), 0) + byDefault;
      scene.environmentRotation.set(read('rotation'), read('rotation', 1), read('rotation', 2));
    },
    dispose() {
      stage.scene.environment = null;
      cube.dispose();
      panoramas.dispose();
      for (const target of filtered.values()) target.dispose();
    },
  };
};
