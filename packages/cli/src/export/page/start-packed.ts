import { mountStory } from '../../page/mount.ts';

/** Starts a story whose page holds all its files, and so has no folder for URLs to be moved under. */
export const start = (story: unknown): void => mountStory(document.getElementById('root')!)(story);
