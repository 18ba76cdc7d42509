import type { AnimationClip, Interpolant } from 'three';
import type { Track } from '../decode/check-decoded.ts';
import type { ModelFile } from '../decode/decode-model.ts';
import { findCounterpart } from '../file/find-names.ts';
import { rigLayoutOf, POSITION, ROTATION, SCALE, WEIGHTS } from '../rig/rig-layout.ts';

/** One track, and the numbers of a pose that it sets. */
export interface Channel {
  readonly at: number;
  readonly size: number;
  readonly isRotation: boolean;
  readonly interpolant: Interpolant;
}

export interface BoundClip {
  readonly duration: number;
  readonly channels: readonly Channel[];
}

const PLACES: Readonly<Record<string, readonly [offset: number, size: number]>> = {
  position: [POSITION, 3],
  quaternion: [ROTATION, 4],
  scale: [SCALE, 3],
};

/** Ties a clip of `source` to the nodes of `target`. Tracks for nodes that it lacks are dropped. */
export function bindClip(
  { duration, tracks }: AnimationClip,
  source: ModelFile,
  target: ModelFile,
): BoundClip {
  const { slots, weightCounts, pointerSlots } = rigLayoutOf(target);
  const counterpartOf = (index: number) => {
    const name = source.structure.nodes.find((node) => node.index === index)?.name;
    return name === undefined ? undefined : findCounterpart(target.structure, name)?.index;
  };
  // By place, because each mesh of a node brings a copy of the track for its morph weights.
  const channels = new Map<number, Channel>();
  for (const track of tracks as Track[]) {
    const [object, property] = track.name.split('.') as [string, string];
    const pointerAt =
      source === target ? pointerSlots[parseInt(object) - target.structure.nodeCount] : undefined;
    if (pointerAt !== undefined) {
      const interpolant = track.createInterpolant();
      channels.set(pointerAt, { at: pointerAt, size: interpolant.valueSize, isRotation: false, interpolant });
    }
    const index = source === target ? parseInt(object) : counterpartOf(parseInt(object));
    if (index === undefined || slots[index] === undefined) continue;
    const interpolant = track.createInterpolant();
    const [offset, size] = PLACES[property] ?? [
      WEIGHTS,
      Math.min(weightCounts[index]!, interpolant.valueSize),
    ];
    const at = slots[index] + offset;
    if (size > 0) channels.set(at, { at, size, isRotation: offset === ROTATION, interpolant });
  }
  return { duration, channels: [...channels.values()] };
}
