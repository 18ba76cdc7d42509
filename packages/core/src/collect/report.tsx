import type { Problem } from '@scenewright/compiler';
import { useChangesStory } from './reporting.tsx';

/** Raises a diagnostic about the place where it stands, for as long as it does. For components that check their props. */
export const Report: (problem: Problem) => null = () => {
  useChangesStory();
  return null;
};
