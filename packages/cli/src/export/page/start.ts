import { DirectorContext } from '@scenewright/core/tooling';
import { createElement } from 'react';
import { start as startSite } from '../../page/start-site.ts';
import { director, enlist } from './director.ts';

/** Starts a story's page for an export to direct. */
export function start(story: unknown): void {
  Object.assign(globalThis, { director });
  startSite(story, (page) => createElement(DirectorContext, { value: enlist }, page));
}
