import { readElement, type ElementDefinition, type ElementState, type LiveElement } from '@scenewright/core';
import type { Hit, ViewFactory } from '@scenewright/core/view';
import { Mesh, MeshStandardMaterial, Raycaster, Vector3, type Group } from 'three';
import { fiberPartsOf } from './define-fiber-element.ts';
import { FiberItem } from './fiber-item.tsx';
import { createEmbeddedRoot, isShown } from './embedded-root.ts';

/**
 * Draws all fiber elements. Each is mounted for the whole story and hidden while absent, so that its files
 * are loaded and its shaders compiled before it enters.
 */
const fiberView: ViewFactory = (stage) => {
  const root = createEmbeddedRoot(stage);
  /** The first state of each, by its place in the frame. */
  let mounted = new Map<number, ElementState>();
  let present: readonly LiveElement[] = [];
  let sceneIndex = 0;
  const groups = new Map<number, Group>();
  const kinds = new Map<ElementDefinition, number>();

  /** A hot reload makes a new definition under the old name, which deserves a fresh try. */
  function keyOf({ definition, id }: ElementState): string {
    if (!kinds.has(definition)) kinds.set(definition, kinds.size);
    return `${kinds.get(definition)} ${id}`;
  }

  return {
    prepare() {
      const known = new Set([...mounted.values()].map(keyOf));
      const states = stage.timeline.segments.flatMap(({ states }) => [...states.values()]);
      const own = states.filter(({ definition }) => fiberPartsOf(definition)).reverse();
      mounted = new Map(own.map((state) => [state.offset, state]));
      if (own.some((state) => !known.has(keyOf(state)))) stage.prime();
    },
    update(elements, frame) {
      ({ sceneIndex } = frame);
      present = elements.filter(({ offset }) => frame.values[offset]! > 0);
      const values = new Map(present.map((element) => [element.offset, readElement(frame, element)]));
      const items = [...mounted].map(([offset, state]) => (
        <FiberItem
          key={keyOf(state)}
          stage={stage}
          state={state}
          values={values.get(offset)}
          groups={groups}
        />
      ));
      root.show(items, frame.clock);
      const mayLoop = present.some(({ definition }) => fiberPartsOf(definition)!.loop !== false);
      if (mayLoop && root.hasFrameCallbacks) stage.keepLooping();
    },
    addBounds({ definition, props }, into) {
      const bounds = fiberPartsOf(definition)!.bounds?.(props);
      if (bounds) into.expandByPoint(new Vector3(...bounds.min)).expandByPoint(new Vector3(...bounds.max));
    },
    addLiveBounds(index, into) {
      for (const { definition, from, to, offset } of present) {
        if (fiberPartsOf(definition)!.bounds || !(index === sceneIndex ? from : to)) continue;
        groups.get(offset)?.updateWorldMatrix(true, true);
        groups.get(offset)?.traverseVisible((object) => {
          // Not a sky, a label or a helper.
          const isSolid =
            object instanceof Mesh && (object.castShadow || object.material instanceof MeshStandardMaterial);
          if (isSolid) into.expandByObject(object);
        });
      }
    },
    // Only for `hover`. Its meshes' own pointer events come from React Three Fiber.
    pick(ray) {
      const raycaster = Object.assign(new Raycaster(ray.origin, ray.direction), { camera: stage.camera });
      let nearest: Hit | undefined;
      for (const element of present) {
        const group = (element.from?.node.hover ?? element.to?.node.hover) && groups.get(element.offset);
        const hit = group && raycaster.intersectObject(group).find(({ object }) => isShown(object));
        if (hit && hit.distance < (nearest?.distance ?? Infinity))
          nearest = { element, distance: hit.distance };
      }
      return nearest;
    },
    dispose: () => root.dispose(),
  };
};

export default fiberView;
