import { clamp01, mixOf, moveOf, number, text, type Timeline } from '@scenewright/compiler';
import { use, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Report } from '../../collect/report.tsx';
import { checkProps } from '../../engine/check-props.tsx';
import type { Engine } from '../../engine/engine.ts';
import { EngineContext, type DomProps } from '../../engine/engine-context.ts';
import { formatKind, localeKind, writeBetween, writePlainly, type CountFormat } from './count-format.ts';
import { isBoxShared, type Stay } from './stay.ts';
import { useStay, useStays } from './use-stay.ts';

export interface CounterProps extends DomProps {
  /** The same id in the next scene is the same number, and it moves. */
  readonly id?: string | undefined;
  readonly value: number;
  /** What it counts from as it enters. Default 0. */
  readonly from?: number | undefined;
  /** Default: with separators, and as many decimals as `value` has. */
  readonly format?: CountFormat | undefined;
  /** The language of the number, unless `format` is a string or a function. Default `"en-US"`. */
  readonly locale?: string | undefined;
}

const kinds = {
  id: text({ about: 'Joins it to a counter of the next scene.' }),
  value: number({ about: 'What it shows at rest.' }),
  from: number({ default: 0, about: 'What it counts from as it enters.' }),
  format: formatKind,
  locale: localeKind,
};

interface Named {
  readonly id: string;
  readonly value: number;
  readonly staysIn: (timeline: Timeline) => readonly Stay[];
}

/** Each engine's counters that have ids. Every scene's DOM is mounted, so all of them are here. */
const named = new WeakMap<Engine, Set<Named>>();

function register(engine: Engine, counter: Named): () => void {
  const counters = named.get(engine) ?? new Set();
  named.set(engine, counters.add(counter));
  engine.invalidate();
  return () => void counters.delete(counter);
}

function valueIn(
  engine: Engine,
  id: string | undefined,
  timeline: Timeline,
  scene: number,
): number | undefined {
  const isThere = ({ first, last }: Stay) => first <= scene && scene <= last;
  for (const counter of named.get(engine) ?? [])
    if (counter.id === id && counter.staysIn(timeline).some(isThere)) return counter.value;
  return undefined;
}

/** A number that counts up as its scene enters, and moves between scenes that share its id. */
export function Counter(props: CounterProps): ReactNode {
  const [{ id, value, from, format = writePlainly, locale }, reports] = checkProps('Counter', kinds, props);
  const engine = use(EngineContext);
  const staysIn = useStays();
  const node = useRef<HTMLSpanElement>(null);

  const write = (start: number, end: number, share: number) =>
    writeBetween(start, end, share, format, locale);
  const atRest = value === undefined ? '' : write(value, value, 1);

  useLayoutEffect(() => {
    if (!engine || !staysIn || id === undefined || value === undefined) return undefined;
    return register(engine, { id, value, staysIn });
  }, [engine, staysIn, id, value]);

  useStay(({ enter, isSeen }, stay, { timeline, frame }) => {
    const digits = node.current?.firstChild;
    if (!engine || !digits || value === undefined) return;
    const { sceneIndex } = frame;
    let shown = atRest;
    if (isSeen && !moveOf(frame).reducedMotion) {
      const mix = clamp01(isBoxShared(stay, timeline, frame) ? mixOf(frame, stay.box) : frame.mix);
      if (sceneIndex < stay.first) {
        const before = valueIn(engine, id, timeline, sceneIndex);
        shown = before === undefined ? write(from, value, 1 - (1 - enter) ** 2) : write(before, value, mix);
      } else if (sceneIndex === stay.last) {
        const next = valueIn(engine, id, timeline, sceneIndex + 1);
        if (next !== undefined) shown = write(value, next, mix);
      }
    }
    if (digits.nodeValue !== shown) digits.nodeValue = shown;
  });

  return (
    <>
      <span
        ref={node}
        className={props.className}
        style={{ fontVariantNumeric: 'tabular-nums', ...props.style }}
      >
        {atRest}
      </span>
      {reports}
      {(props.value as unknown) === undefined ? (
        <Report code="missing-prop" message="Counter: value is required." fix="Give value a number." />
      ) : null}
    </>
  );
}
