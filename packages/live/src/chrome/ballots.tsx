import { useSignal } from '@scenewright/core/tooling';
import type { ReactNode } from 'react';
import { openBallots, type Ballot } from '../state/ballots.ts';
import { useShared } from '../use-shared.ts';

function Answers({
  ballot: { key, question = 'Choose one', options },
}: {
  readonly ballot: Ballot;
}): ReactNode {
  const { mine, set } = useShared(key);
  return (
    <div role="group" aria-label={question}>
      <p>{question}</p>
      {options.map((answer) => (
        <button key={answer} type="button" aria-pressed={answer === mine} onClick={() => void set(answer)}>
          {answer}
        </button>
      ))}
    </div>
  );
}

/** A poll's answers at a size for thumbs. On an upright phone, those in the slide are a third of their size. */
export function Ballots(): ReactNode {
  const byKey = new Map(useSignal(openBallots).map((ballot) => [ballot.key, ballot]));
  return (
    byKey.size > 0 && (
      <section className="sw-ballots" aria-label="Vote">
        {Array.from(byKey.values(), (ballot) => (
          <Answers key={ballot.key} ballot={ballot} />
        ))}
      </section>
    )
  );
}
