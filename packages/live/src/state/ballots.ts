import { useOwnScene } from '@scenewright/core';
import { Signal } from '@scenewright/core/tooling';
import { useEffect, useState } from 'react';

export interface Ballot {
  /** The key that its votes are shared under. */
  readonly key: string;
  readonly question: string | undefined;
  readonly options: readonly string[];
}

/** Those of the polls that are in sight. */
export const openBallots = new Signal<readonly Ballot[]>([]);

/** Lists a poll among the open ballots while its scene is shown. */
export function useBallot({ key, question, options }: Ballot): void {
  const [isShown, setShown] = useState(false);
  useOwnScene(({ enter, exit }) => setShown(enter > 0.5 && exit < 0.5));
  useEffect(() => {
    if (!isShown) return undefined;
    const ballot = { key, question, options };
    openBallots.set([...openBallots.value, ballot]);
    return () => openBallots.set(openBallots.value.filter((other) => other !== ballot));
  }, [isShown, key, question, options]);
}
