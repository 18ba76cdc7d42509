import { SkinnedMesh, type AnimationClip, type Interpolant, type KeyframeTrack } from 'three';
import { damagedFileError } from '../file/check-document.ts';
import type { ModelStructure, SurfaceInfo } from '../file/model-structure.ts';
import type { SurfaceMesh } from './decode-model.ts';

/** three's typings leave out the method that every track has. */
export type Track = KeyframeTrack & { createInterpolant(): Interpolant };

function hasItsBones({ geometry, skeleton }: SkinnedMesh): boolean {
  const { position, skinIndex, skinWeight } = geometry.attributes;
  if (!skinIndex || !skinWeight) return false;
  for (let vertex = 0; vertex < (position?.count ?? 0); vertex++) {
    for (let slot = 0; slot < 4; slot++) {
      const isUsed = skinWeight.getComponent(vertex, slot) !== 0;
      if (isUsed && !skeleton.bones[skinIndex.getComponent(vertex, slot)]) return false;
    }
  }
  return true;
}

/** Refuses a decoded mesh that would throw while it is posed, which would stop every model of the story. */
export function checkMesh(mesh: SurfaceMesh | undefined, { node }: SurfaceInfo): void {
  if (!mesh) throw damagedFileError(`the mesh of "${node.name}" could not be built`);
  if (mesh instanceof SkinnedMesh && !hasItsBones(mesh as SkinnedMesh))
    throw damagedFileError(`the skin of "${node.name}" follows bones that it lacks`);
}

const KEY_SIZES: Readonly<Record<string, number>> = { position: 3, quaternion: 4, scale: 3 };

/** three's interpolants never return from a track whose values do not divide among its keyframes. */
export function checkClip({ name, tracks }: AnimationClip, { pointers, nodeCount }: ModelStructure): void {
  for (const track of tracks as Track[]) {
    const { valueSize } = track.createInterpolant();
    const size =
      pointers[parseInt(track.name) - nodeCount]?.rest.length ?? KEY_SIZES[track.name.split('.')[1]!];
    if (valueSize !== (size ?? Math.floor(valueSize)))
      throw damagedFileError(`the values of its clip "${name}" do not match its keyframes`);
  }
}
