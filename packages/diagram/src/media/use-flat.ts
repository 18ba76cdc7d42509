import { useIsDrawing, useSceneEngine, type ElementState, type Timeline } from '@scenewright/core';
import { useEffect, useState } from 'react';
import { hullOf, type Box } from '../box.ts';
import type { PanelProps } from '../elements/panels.ts';
import { DEFAULT_ASPECT } from './panel-link.ts';

/** How much of the viewport the panels of a scene take between them, when they are shown flat. */
const FILL = 0.8;

/** Whether the story is ready, and yet WebGL is not drawing it. Panels are then shown flat. */
export function useIsFlat(): boolean {
  const engine = useSceneEngine();
  const [ready, setReady] = useState(false);
  useEffect(() => void engine.ready.then(() => setReady(true)), [engine]);
  return !useIsDrawing() && ready;
}

function boxOf({ position: [x, y], scale, width, height = width / DEFAULT_ASPECT }: PanelProps): Box {
  return [x, -y, width * scale, height * scale];
}

const isPanel = ({ definition }: ElementState): boolean => ['ImagePanel', 'Screen'].includes(definition.name);

/** Where a panel is when its scene's panels are seen face on, in fractions of the viewport. */
export function flatBoxOf(
  props: PanelProps,
  timeline: Timeline,
  id: string,
  sceneIndex: number,
  aspect: number,
): Box {
  const scene = [sceneIndex, sceneIndex + 1]
    .map((index) => timeline.segments[index]?.states)
    .find((states) => states?.has(id));
  const hull = hullOf(
    [...(scene?.values() ?? [])].filter(isPanel).map((state) => boxOf(state.props as PanelProps)),
  );
  const unit = FILL * Math.min(aspect / hull[2], 1 / hull[3]);
  const [x, y, width, height] = boxOf(props);
  return [
    0.5 + ((x - hull[0]) * unit) / aspect,
    0.5 + (y - hull[1]) * unit,
    (width * unit) / aspect,
    height * unit,
  ];
}
