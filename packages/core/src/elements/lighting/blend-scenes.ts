import {
  clamp01,
  mixOf,
  type ElementState,
  type Frame,
  type Segment,
  type Timeline,
} from '@scenewright/compiler';
import { isBuiltIn } from '../built-in.ts';

/** The setting that changes the light between two scenes, if one does: its timing is that of the defaults too. */
function timedSetting({ states: from }: Segment, { states: to }: Segment): ElementState | undefined {
  const id = from.get('lighting') === to.get('lighting') ? 'environment' : 'lighting';
  return to.get(id) ?? from.get(id);
}

/** A number that follows from each scene's lights and surroundings, blended between the two in play. */
export function blendScenes(
  { segments }: Timeline,
  frame: Frame,
  valueOf: (segment: Segment, index: number) => number,
): number {
  const { sceneIndex } = frame;
  if (sceneIndex < 0) return 0;
  const next = Math.min(sceneIndex + 1, segments.length - 1);
  const from = valueOf(segments[sceneIndex]!, sceneIndex);
  const mix = mixOf(frame, timedSetting(segments[sceneIndex]!, segments[next]!));
  return from + (valueOf(segments[next]!, next) - from) * clamp01(mix);
}

/** How strong the default lights are in a scene: off where it has lights of its own. */
export function defaultLightScale({ states }: Segment): number {
  const lighting = states.get('lighting');
  if (!lighting || !isBuiltIn(lighting.definition, 'Lighting')) return 1;
  return lighting.node.children.length > 0 ? 0 : (lighting.props.intensityScale as number);
}
