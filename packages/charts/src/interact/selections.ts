import { useSceneEngine, type SceneEngineHandle } from '@scenewright/core';
import { useMemo, useSyncExternalStore } from 'react';
import type { FieldTest } from '../kinds.ts';
import { rowsMeeting, type Condition } from '../plot/emphasis.ts';
import type { Plot } from '../plot/plot.ts';
import { getOrCreate } from '../get-or-create.ts';

/** What the viewer has selected in one chart. */
export interface Selected {
  readonly chartId: string;
  readonly plot: Plot;
  readonly conditions: readonly Condition[];
}

const NONE: readonly Selected[] = [];

/** The selections of one engine's charts. */
export class Selections {
  #all = NONE;
  readonly #listeners = new Set<() => void>();

  readonly read = (): readonly Selected[] => this.#all;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(selected: Selected): void {
    const others = this.#all.filter(({ chartId }) => chartId !== selected.chartId);
    this.#publish(selected.conditions.length > 0 ? [...others, selected] : others);
  }

  clear(which: (selected: Selected) => boolean = () => true): void {
    if (this.#all.some(which)) this.#publish(this.#all.filter((selected) => !which(selected)));
  }

  #publish(all: readonly Selected[]): void {
    this.#all = all;
    for (const listener of this.#listeners) listener();
  }
}

const byEngine = new WeakMap<SceneEngineHandle, Selections>();

export function useSelections(): [store: Selections, all: readonly Selected[]] {
  const store = getOrCreate(byEngine, useSceneEngine(), () => new Selections());
  return [store, useSyncExternalStore(store.subscribe, store.read, () => NONE)];
}

/** What is selected in some charts. */
export interface ChartSelection {
  /** By field: a list of values, or `{ min, max }`. Dates are ISO text. It has the shape of `ChartData`'s `filter`. */
  readonly filter: Readonly<Record<string, FieldTest>>;
  /** How many rows are selected, or `undefined` while nothing is. */
  readonly count: number | undefined;
  readonly clear: () => void;
}

/** The viewer's selection in a `filterGroup`, in the chart with this id, or with no name in all charts. */
export function useChartSelection(name?: string): ChartSelection {
  const [store, all] = useSelections();
  return useMemo(() => {
    const isNamed = ({ chartId, plot }: Selected) =>
      name === undefined || name === chartId || name === plot.spec.data.filterGroup;
    const selected = all.filter(isNamed);
    const conditions = selected.flatMap((one) => one.conditions);
    const plot = selected[0]?.plot;
    return {
      filter: Object.fromEntries(conditions.map(({ field, test }) => [field, test])),
      count:
        plot &&
        rowsMeeting(plot, conditions).reduce(
          (sum, kept, row) => sum + (plot.groupOfRow[row]! < 0 ? 0 : kept),
          0,
        ),
      clear: () => store.clear(isNamed),
    };
  }, [store, all, name]);
}
