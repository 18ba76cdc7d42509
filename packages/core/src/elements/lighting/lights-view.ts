import {
  clamp01,
  readLinearColor,
  type ElementState,
  type Frame,
  type LiveElement,
  type Timeline,
} from '@scenewright/compiler';
import {
  AmbientLight,
  DirectionalLight,
  HemisphereLight,
  PointLight,
  Sphere,
  SpotLight,
  type Light,
} from 'three';
import { isBuiltIn } from '../built-in.ts';
import { hasKeyShadow } from './key-light-view.ts';
import { shareShadows } from './share-shadows.ts';
import { aimShadow, blendedSphere, enableShadow } from './shadows.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';

const CLASSES = new Map<string, new () => Light>([
  ['Ambient', AmbientLight],
  ['Hemisphere', HemisphereLight],
  ['Directional', DirectionalLight],
  ['Point', PointLight],
  ['Spot', SpotLight],
]);

type Pair = Pick<LiveElement, 'definition' | 'from' | 'to'>;

const casts = (state: ElementState | undefined): boolean => state?.props.castShadow === true;

const poolOf = ({ definition, from, to }: Pair): string => `${definition.name} ${casts(from) || casts(to)}`;

/** For each kind of light, with and without a shadow, the most that are ever on at once. */
function countLights(timeline: Timeline): Map<string, Pair[]> {
  const most = new Map<string, Pair[]>();
  const lights = timeline.segments.map(({ states }) =>
    [...states.values()].filter(
      ({ definition }) => CLASSES.has(definition.name) && isBuiltIn(definition, definition.name),
    ),
  );
  lights.forEach((current, index) => {
    const pairs = new Map<number, Pair>(
      current.map((from) => [from.offset, { definition: from.definition, from, to: undefined }]),
    );
    for (const to of lights[index + 1] ?? [])
      pairs.set(to.offset, { definition: to.definition, from: pairs.get(to.offset)?.from, to });
    const pools = new Map<string, Pair[]>();
    for (const pair of pairs.values()) pools.set(poolOf(pair), [...(pools.get(poolOf(pair)) ?? []), pair]);
    for (const [name, members] of pools)
      if (members.length > (most.get(name)?.length ?? 0)) most.set(name, members);
  });
  return most;
}

function applyLight(
  light: Light,
  { definition: { slots }, offset, parent }: LiveElement,
  { values }: Frame,
): void {
  const at = (name: string) => offset + slots[name]!;
  const read = (name: string) => Math.max(values[at(name)]!, 0);
  const scale = Math.max(values[parent!.offset + parent!.definition.slots.intensityScale!]!, 0);
  light.intensity =
    read('intensity') * scale * values[offset]! * readLinearColor(values, at('color'), light.color);
  if ('position' in slots) light.position.fromArray(values, at('position'));
  if (light instanceof HemisphereLight) readLinearColor(values, at('groundColor'), light.groundColor);
  if (light instanceof DirectionalLight || light instanceof SpotLight)
    light.target.position.fromArray(values, at('target'));
  if (light instanceof PointLight || light instanceof SpotLight)
    Object.assign(light, { distance: read('distance'), decay: read('decay') });
  if (light instanceof SpotLight)
    Object.assign(light, {
      angle: Math.min(read('angle'), Math.PI / 2),
      penumbra: clamp01(read('penumbra')),
    });
}

/**
 * The authored lights. A change in the number of lights would recompile every
 * material, so the story's largest set is always there, with those that are not in use at zero.
 */
const lightsView: ViewFactory = (stage, root) => {
  const pools = new Map<string, Light[]>();
  const sphere = new Sphere();
  let layout = '';
  /** The elements that the lights show, and whether nothing about them changes in their segment. */
  let shown: readonly LiveElement[] | undefined;
  let settled = false;

  const isSteady = (element: LiveElement) => stage.isSteady(element, Object.keys(element.definition.props));

  function clear(): void {
    for (const light of [...pools.values()].flat()) light.dispose();
    pools.clear();
    root.clear();
  }

  function add<Kind extends Light>(light: Kind, shadow: boolean): Kind {
    if (shadow) enableShadow(light);
    root.add(light);
    return light;
  }

  return {
    prepare() {
      shown = undefined;
      const { timeline } = stage;
      const counts = countLights(timeline);
      const taken = Number(hasKeyShadow(timeline));
      const wanted = JSON.stringify([taken, [...counts].map(([name, { length }]) => [name, length])]);
      if (wanted === layout) return;
      layout = wanted;
      clear();
      const casters = [...counts.values()].map(
        (members) => members.filter(({ from, to }) => casts(from) || casts(to)).length,
      );
      const shadows = shareShadows(stage, casters, taken);
      [...counts].forEach(([name, members], pool) => {
        pools.set(
          name,
          members.map(({ definition }, index) =>
            add(new (CLASSES.get(definition.name)!)(), index < shadows[pool]!),
          ),
        );
      });
      stage.prime();
    },
    update(elements, frame) {
      const hasShadows = root.children.some(({ castShadow }) => castShadow);
      if (hasShadows) blendedSphere(stage, frame, sphere);
      if (elements !== shown) {
        shown = elements;
        settled = !hasShadows && elements.every((element) => isSteady(element) && isSteady(element.parent!));
      } else if (settled) return;
      for (const [name, lights] of pools) {
        const members = elements.filter((element) => poolOf(element) === name);
        // Where only the first lights have shadows, they go to those that are most present.
        if (lights[0]!.castShadow && !lights.at(-1)!.castShadow)
          members.sort((a, b) => frame.values[b.offset]! - frame.values[a.offset]!);
        lights.forEach((light, index) => {
          const element = members[index];
          if (element) applyLight(light, element, frame);
          else light.intensity = 0;
          const [from, to] = [element?.from ?? element?.to, element?.to ?? element?.from].map((state) =>
            Number(casts(state)),
          );
          aimShadow(light, sphere, from! + (to! - from!) * clamp01(frame.mix));
        });
      }
    },
    dispose: clear,
  };
};

export default lightsView;
