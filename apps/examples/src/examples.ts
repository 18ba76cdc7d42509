import type { SceneEngineProps } from '@scenewright/core';
import { lazy, type ComponentType } from 'react';

interface About {
  readonly title: string;
  readonly description: string;
}

/** A folder beside this file that holds `story.tsx` and `about.json`. */
export interface Example extends About {
  readonly name: string;
  /** The whole page. It passes its props to its main engine. */
  readonly Story: ComponentType<SceneEngineProps>;
}

const abouts = import.meta.glob<About>('./*/about.json', { eager: true, import: 'default' });
const stories = import.meta.glob<{ default: Example['Story'] }>('./*/story.tsx');

const FIRST = ['launch-page', 'launch', 'reels'];
const rank = ({ name }: Example): number => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

export const examples: readonly Example[] = Object.entries(abouts)
  .map(([path, about]) => {
    const name = path.split('/')[1]!;
    return { ...about, name, Story: lazy(stories[`./${name}/story.tsx`]!) };
  })
  .sort((a, b) => rank(a) - rank(b));
