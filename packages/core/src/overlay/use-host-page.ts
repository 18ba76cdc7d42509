import { useEffect } from 'react';
import type { Engine } from '../engine/engine.ts';
import { useSignal } from '../engine/engine-context.ts';
import type { BoxDriver } from './box-driver.ts';
import type { ElementOverlayDriver } from './element-overlay-driver.ts';
import { keepReachable, type RestingBox } from './keep-reachable.ts';
import type { OverlayPlan } from './plan-overlays.ts';
import { revealScenes, type PlacedOverlay } from './reveal-scenes.ts';
import { stopUnseenPlayers } from './stop-players.ts';

/** The scenes that show each box's version and each element's overlay, by its key. */
function scenesByKey({ scenes, elementOverlays }: OverlayPlan): Map<string, number[]> {
  const found = new Map<string, number[]>();
  scenes.forEach((versions, index) => {
    for (const { key } of [...versions.values(), ...elementOverlays[index]!]) {
      if (found.has(key)) found.get(key)!.push(index);
      else found.set(key, [index]);
    }
  });
  return found;
}

/** Makes a stack of scenes behave as a page does: its text can be linked to, found and reached, and falls silent. */
export function useHostPage(
  engine: Engine,
  plan: OverlayPlan,
  boxes: BoxDriver,
  elements: ElementOverlayDriver,
): void {
  const layer = useSignal(engine.surface.node);

  useEffect(() => {
    const keyed = [...scenesByKey(plan)];
    const overlays = (): PlacedOverlay[] =>
      keyed.flatMap(([key, scenes]) => {
        const node = boxes.nodeOf(key) ?? elements.nodeOf(key);
        return node ? { node, scenes } : [];
      });
    return revealScenes(engine, overlays);
  }, [engine, plan, boxes, elements]);

  useEffect(() => {
    const boxesOf = (index: number): RestingBox[] =>
      [...(plan.scenes[index]?.values() ?? [])].flatMap(({ key, id, kind }) => {
        const node = boxes.nodeOf(key);
        const state = engine.timeline.value?.segments[index]?.states.get(id);
        return node && state && (kind === 'text' || kind === 'scene') ? { node, props: state.props } : [];
      });
    return layer && keepReachable(engine, layer, boxesOf);
  }, [engine, plan, boxes, layer]);

  useEffect(() => (layer?.parentElement ? stopUnseenPlayers(layer.parentElement) : undefined), [layer]);
}
