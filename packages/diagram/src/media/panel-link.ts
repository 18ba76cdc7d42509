import type { Timeline } from '@scenewright/core';

/** The shape of a screen that is given no height, and of an image until it has loaded. */
export const DEFAULT_ASPECT = 16 / 9;

/** Where a panel's picture is seen. */
export interface Projection {
  /** A column-major 4 × 4 matrix from the picture to the viewport, each from 0 to 1 with y down. */
  readonly matrix: readonly number[];
  readonly aspect: number;
  /** Of its corners, over its width. */
  readonly radius: number;
}

/** What a screen's WebGL view tells its overlay, within the frame that it draws. */
export interface PanelLink {
  projection?: Projection | undefined;
  /** One for each of its iframes. */
  readonly listeners: Map<string, () => void>;
}

/** A timeline belongs to one engine, and is the one thing that views and overlays both know. */
const links = new WeakMap<Timeline, Map<string, PanelLink>>();

export function linkOf(timeline: Timeline, id: string): PanelLink {
  if (!links.has(timeline)) links.set(timeline, new Map());
  const byId = links.get(timeline)!;
  if (!byId.has(id)) byId.set(id, { listeners: new Map() });
  return byId.get(id)!;
}
