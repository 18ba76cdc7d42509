import { clamp01, type Frame, type Segment, type Timeline } from '@scenewright/compiler';
import { Lighting } from './lighting.ts';

/** A number that each scene has, blended between the two in play. */
export function blendScenes(
  { segments }: Timeline,
  { sceneIndex, mix }: Frame,
  valueOf: (segment: Segment, index: number) => number,
): number {
  if (sceneIndex < 0) return 0;
  const next = Math.min(sceneIndex + 1, segments.length - 1);
  const from = valueOf(segments[sceneIndex]!, sceneIndex);
  return from + (valueOf(segments[next]!, next) - from) * clamp01(mix);
}

/** How strong the default lights are in a scene: off where it has lights of its own. */
export function defaultLightScale({ states }: Segment): number {
  const lighting = states.get('lighting');
  if (lighting?.definition !== Lighting.definition) return 1;
  return lighting.node.children.length > 0 ? 0 : (lighting.props.intensityScale as number);
}
