import { diagnose, type Problem } from '@scenewright/compiler';
import { use, useLayoutEffect } from 'react';
import { CollectorContext, useChangesStory } from './reporting.tsx';

/** Raises a diagnostic about the place where it stands, for as long as it does. For components that check their props. */
export const Report: (problem: Problem) => null = ({ code, severity, message, fix }) => {
  const collector = use(CollectorContext);
  useChangesStory();
  // A box's content is mounted apart from the story, where nothing reads it.
  useLayoutEffect(() => {
    if (!('report' in collector)) return undefined;
    return collector.report(diagnose({ code, severity, message, fix }, undefined));
  }, [collector, code, severity, message, fix]);
  return null;
};
