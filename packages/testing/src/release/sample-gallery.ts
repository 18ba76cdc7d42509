import { compilePage } from '@scenewright/core/server';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createElement, isValidElement, type ComponentType } from 'react';

/** Each element's props by its id. */
export type Elements = Record<string, Record<string, unknown>>;

/** JSX and functions have no value to hold, and the last digits of a number depend on the order of the arithmetic. */
function comparable(_: string, value: unknown): unknown {
  if (isValidElement(value)) return undefined;
  if (ArrayBuffer.isView(value) || value instanceof Set) return Array.from(value as Iterable<unknown>);
  return typeof value === 'number' ? Number(value.toFixed(5)) : value;
}

/**
 * What `scenewright inspect` samples, for each player of a page at each of some progresses. It runs in this
 * process, as starting the command for every sample would take minutes.
 */
export async function sampleGallery(Story: ComponentType, publicFolder: string, progresses: number[]) {
  const load = async (url: string) => new Uint8Array(await readFile(join(publicFolder, url))).buffer;
  const viewport = { width: 1280, height: 720 };
  const timelines = await compilePage(createElement(Story), { viewport, inferPlugins: true, load });
  const frames: Record<string, Elements> = {};
  for (const [player, timeline] of timelines.entries()) {
    for (const progress of progresses) {
      const snapshot = timeline.sample(progress);
      const elements = Object.fromEntries(snapshot.ids().map((id) => [id, snapshot.get(id)]));
      frames[`player ${player} at ${progress}, in ${snapshot.sceneId}`] = JSON.parse(
        JSON.stringify(elements, comparable),
      );
    }
  }
  const errors = timelines
    .flatMap(({ diagnostics }) => diagnostics)
    .filter((one) => one.severity === 'error');
  return { frames, errors };
}
