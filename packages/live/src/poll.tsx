import { Chart, ChartAxis, ChartDataLabels, ChartSeries } from '@scenewright/charts';
import { describeValue, Report, type Problem, type Region } from '@scenewright/core';
import { useId, type ReactNode } from 'react';
import { LIMITS } from './limits.ts';
import { useBallot } from './state/ballots.ts';
import { useRoom } from './use-room.ts';
import { isSharedKey, useShared } from './use-shared.ts';

/** The region is that of its chart. In a slide's layout, the chart fills what the buttons leave. */
export interface PollProps extends Partial<Region> {
  /** Names its votes in the room. Polls with one id share them. */
  readonly id: string;
  /** Shown above the buttons. Leave it out if the slide's title asks it. */
  readonly question?: string | undefined;
  /** From 2 to 12 different answers. */
  readonly options: readonly string[];
}

const MAX_OPTIONS = 12;
const MAX_OPTION_LENGTH = 200;
const KEY_PREFIX = 'poll:';

const STYLES = `
.sw-poll{--sw-poll-accent:var(--sw-accent,#5b8cff);margin:0 0 .4em;pointer-events:auto}
.sw-poll p{margin:0 0 .5em;font-weight:600}
.sw-poll div{display:flex;flex-wrap:wrap;align-items:center;gap:.5em;font-size:.85em}
.sw-poll button{padding:.4em 1.1em;border:max(1px,.06em) solid color-mix(in srgb,currentColor 35%,transparent);border-radius:2em;background:none;color:inherit;font:inherit;cursor:pointer}
.sw-poll button:hover{border-color:var(--sw-poll-accent)}
.sw-poll [aria-pressed=true]{border-color:var(--sw-poll-accent);background:color-mix(in srgb,var(--sw-poll-accent) 30%,transparent)}
.sw-poll output{margin-inline-start:auto;color:var(--sw-muted,inherit);font-variant-numeric:tabular-nums}
.sw-poll output+button{padding:0;border:0;color:var(--sw-muted,inherit);text-decoration:underline}
@media print{.sw-poll button{display:none}}`;

const isOption = (option: unknown): boolean =>
  typeof option === 'string' && option.trim() !== '' && option.length <= MAX_OPTION_LENGTH;

function problemOf({ id, options }: Record<'id' | 'options', unknown>): Problem | undefined {
  if (typeof id !== 'string' || id === '' || !isSharedKey(KEY_PREFIX + id)) {
    return {
      code: 'invalid-prop',
      message: `Poll: id expected a name of 1 to ${LIMITS.keyLength - KEY_PREFIX.length} characters, got ${describeValue(id)}.`,
      fix: 'Write, for example, id="lunch".',
    };
  }
  const isList =
    Array.isArray(options) && options.every(isOption) && new Set(options).size === options.length;
  if (isList && options.length >= 2 && options.length <= MAX_OPTIONS) return undefined;
  return {
    code: 'invalid-prop',
    message: `Poll: options expected 2 to ${MAX_OPTIONS} different texts of at most ${MAX_OPTION_LENGTH} characters, got ${describeValue(options)}.`,
    fix: "Write, for example, options={['Yes', 'No']}.",
  };
}

function ValidPoll({ id, question, options, ...region }: PollProps): ReactNode {
  // A vote is the answer's text, so that it keeps its meaning if the answers are reordered.
  const { values, mine, set, clear } = useShared(KEY_PREFIX + id);
  const { isPresenter } = useRoom();
  const label = useId();
  useBallot({ key: KEY_PREFIX + id, question, options });
  const votes = [...values.values()];
  const counts = options.map((answer) => votes.filter((vote) => vote === answer).length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const rows = options.map((answer, index) => ({ answer, share: counts[index]! / Math.max(total, 1) }));
  return (
    <>
      <style href="sw-poll" precedence="scenewright-live">
        {STYLES}
      </style>
      <div className="sw-poll" role="group" aria-labelledby={question ? label : undefined}>
        {question && <p id={label}>{question}</p>}
        <div>
          {options.map((answer) => (
            <button
              key={answer}
              type="button"
              aria-pressed={answer === mine}
              onClick={() => void set(answer)}
            >
              {answer}
            </button>
          ))}
          <output aria-live="off">{total === 1 ? '1 vote' : `${total} votes`}</output>
          {isPresenter && total > 0 && (
            <button type="button" onClick={() => void clear()}>
              Reset
            </button>
          )}
        </div>
      </div>
      <Chart
        id={`poll-${id}`}
        type="bar"
        orientation="horizontal"
        data={rows}
        description={question ?? 'Votes'}
        {...region}
      >
        <ChartAxis axis="x" field="answer" scale="band" label="" domain={options} />
        <ChartAxis axis="y" domain={[0, 1]} label="" format=".0%" />
        <ChartSeries field="share" label="Share of the votes" />
        <ChartDataLabels format=".0%" />
      </Chart>
    </>
  );
}

/** A question with a button for each answer, and a bar chart of the room's votes. Each visitor has one, and may change it. */
export function Poll(props: PollProps): ReactNode {
  const problem = problemOf(props);
  return problem ? <Report {...problem} /> : <ValidPoll {...props} />;
}
