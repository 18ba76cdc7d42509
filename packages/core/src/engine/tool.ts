import type { Story } from '@scenewright/compiler';
import type { Plugin } from '../collect/define-plugin.ts';
import type { Moment } from './engine.ts';

/** An editor's hold on an engine, which it meets in the `scenewright:mount` event of a page in development. */
export interface Tool {
  /** Sees each story that is collected, and says what to compile in its place. */
  revise(story: Story, plugins: readonly Plugin[]): { story: Story; plugins: readonly Plugin[] };
  /** May overwrite a frame's values before any layer reads them. */
  retouch(moment: Moment): void;
  /** The engine has been unmounted. */
  release(): void;
}
