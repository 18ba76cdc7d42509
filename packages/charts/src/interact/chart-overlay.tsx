import { useTimeline, type OverlayProps, type Timeline } from '@scenewright/core';
import { FigureOverlay, useFigureState, type FigureHandle } from '@scenewright/marks';
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { plotOf } from '../expand-chart.ts';
import type { ChartInput } from '../paint-chart.ts';
import { INITIAL_VIEWER_STATE, type Condition, type ViewerState } from '../plot/emphasis.ts';
import type { Plot } from '../plot/plot.ts';
import { DataTable, nameOf, hasSameTable } from './data-table.tsx';
import { LegendButtons } from './legend-buttons.tsx';
import { LayoutEaser } from './layout-easer.ts';
import { useSelections, type Selected } from './selections.ts';
import { Tooltip } from './tooltip.tsx';
import { useGestures } from './use-gestures.ts';

/** A vertical swipe still scrolls the story; a horizontal one brushes. */
const SURFACE: CSSProperties = {
  position: 'absolute',
  inset: 0,
  borderRadius: 8,
  outlineOffset: 5,
  pointerEvents: 'auto',
  touchAction: 'pan-y pinch-zoom',
  userSelect: 'none',
  WebkitUserSelect: 'none',
};
const HINT =
  'Arrow keys move through the data, Enter selects, Shift with an arrow selects a range, Escape clears.';

/** A chart's plots in story order, without those that repeat the one before. */
function distinctPlots(timeline: Timeline | undefined, id: string): Plot[] {
  const plots = timeline?.segments.flatMap(({ states }) => plotOf(states.get(id)) ?? []) ?? [];
  return plots.filter((plot, index) => index === 0 || !hasSameTable(plot, plots[index - 1]!));
}

/** The same object for as long as its content is equal, since a new state is laid out and eased to. */
function useViewerState(
  id: string,
  group: string | undefined,
  all: readonly Selected[],
  hidden: ReadonlySet<string>,
): ViewerState {
  const conditionsOf = (which: (selected: Selected) => boolean) =>
    all.filter(which).flatMap(({ conditions }) => conditions);
  const conditionsJson = JSON.stringify({
    selection: conditionsOf(({ chartId }) => chartId === id),
    filters: conditionsOf(
      ({ chartId, plot }) => chartId !== id && group !== undefined && plot.spec.data.filterGroup === group,
    ),
  });
  return useMemo(() => {
    const viewerState = { ...(JSON.parse(conditionsJson) as Omit<ViewerState, 'hidden'>), hidden };
    return viewerState.selection.length + viewerState.filters.length + hidden.size > 0
      ? viewerState
      : INITIAL_VIEWER_STATE;
  }, [conditionsJson, hidden]);
}

/** A chart's DOM: its poster, its table for screen readers and, if it is interactive, its controls. */
export function ChartOverlay({ id }: OverlayProps): ReactNode {
  const timeline = useTimeline();
  const plots = useMemo(() => distinctPlots(timeline, id), [timeline, id]);
  const plot = plotOf(useFigureState(id));
  const interactive = plot?.spec.chart.interactive ?? false;
  const [store, all] = useSelections();
  const [hidden, setHidden] = useState(INITIAL_VIEWER_STATE.hidden);
  const viewerState = useViewerState(
    id,
    plot?.spec.data.filterGroup,
    all,
    interactive ? hidden : INITIAL_VIEWER_STATE.hidden,
  );
  const [easer] = useState(() => new LayoutEaser());
  const [beat, setBeat] = useState(0);
  const figure = useRef<FigureHandle>(null);
  const select = (conditions: Condition[]) => plot && store.set({ chartId: id, plot, conditions });
  const gestures = useGestures(easer, viewerState.selection, select);
  const hover = gestures.hover?.plot === plot ? gestures.hover : undefined;
  const input = useMemo(
    (): ChartInput & { beat: number } => ({ viewerState, hover, easer, beat }),
    [viewerState, hover, easer, beat],
  );
  const isSelecting = viewerState.selection.length > 0;
  const field = plot?.x.field;

  useLayoutEffect(() => easer.start(() => setBeat((count) => count + 1)), [easer]);
  // A selection that can no longer be seen must not go on filtering.
  useLayoutEffect(() => () => store.clear(({ chartId }) => chartId === id), [store, id, interactive, field]);
  useEffect(() => {
    if (!isSelecting) return undefined;
    const clear = ({ key }: KeyboardEvent) => key === 'Escape' && store.clear();
    document.addEventListener('keydown', clear);
    return () => document.removeEventListener('keydown', clear);
  }, [store, isSelecting]);

  const toggle = (name: string) =>
    setHidden(new Set(hidden.has(name) ? [...hidden].filter((other) => other !== name) : [...hidden, name]));
  const tables = plots.map((one, index) => (
    <DataTable
      key={index}
      plot={one}
      viewerState={plot && hasSameTable(one, plot) ? viewerState : INITIAL_VIEWER_STATE}
    />
  ));
  const layout = easer.resting;
  const y = hover && layout?.plot === hover.plot ? layout.anchors[hover.datum * 2 + 1]! : NaN;
  const at = Number.isNaN(y)
    ? undefined
    : figure.current?.project({ x: layout!.anchors[hover!.datum * 2]!, y });

  return (
    <FigureOverlay
      ref={figure}
      id={id}
      input={input}
      hidden={tables}
      onPointer={interactive ? gestures.onPointer : undefined}
    >
      {plot && interactive && (
        <div
          role="application"
          aria-roledescription="interactive chart"
          aria-label={nameOf(plot)}
          aria-description={HINT}
          tabIndex={0}
          style={{ ...SURFACE, cursor: hover ? 'pointer' : undefined }}
          onKeyDown={gestures.onKeyDown}
          onBlur={gestures.onBlur}
        >
          <LegendButtons
            series={plot.series}
            hidden={hidden}
            onToggle={toggle}
            easer={easer}
            figure={figure}
          />
          <div aria-live="polite">{at && <Tooltip layout={layout!} datum={hover!.datum} at={at} />}</div>
        </div>
      )}
    </FigureOverlay>
  );
}
