import { isDrag } from '@scenewright/core';
import type { FigurePointerEvent, Point } from '@scenewright/marks';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { RestingLayout } from '../layout/layout.ts';
import type { ChartInput } from '../paint-chart.ts';
import type { Condition } from '../plot/emphasis.ts';
import type { LayoutEaser } from './layout-easer.ts';
import { brushBetween, datumAt, isInArea, selectionOf, toggle } from './pick.ts';

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: -Infinity,
  End: Infinity,
};

const anchorOf = ({ anchors }: RestingLayout, datum: number): Point => ({
  x: anchors[datum * 2]!,
  y: anchors[datum * 2 + 1]!,
});

/** The datums that show, in order along x. */
function readingOrder({ plot, anchors }: RestingLayout): number[] {
  const { x, groupCount } = plot;
  const places = x.scale === 'band' ? x.slots : x.values;
  return Array.from(plot.values.keys())
    .filter((datum) => !Number.isNaN(anchors[datum * 2 + 1]))
    .sort((a, b) => places[a % groupCount]! - places[b % groupCount]!);
}

/** Turns the pointer and the keyboard into a hovered datum and a selection. */
export function useGestures(
  easer: LayoutEaser,
  selection: readonly Condition[],
  select: (conditions: Condition[]) => void,
) {
  const [hover, setHover] = useState<ChartInput['hover']>();
  const press = useRef<{ start: Point; down: MouseEvent; dragging: boolean }>(undefined);
  const keyboardStart = useRef<Point>(undefined);

  // WebKit starts to select text when a drag reaches some, even if it began where nothing can be selected.
  useEffect(() => {
    const refuse = (event: Event) => press.current && event.preventDefault();
    document.addEventListener('selectstart', refuse);
    return () => document.removeEventListener('selectstart', refuse);
  }, []);

  function pointAt({ plot }: RestingLayout, datum: number | undefined): void {
    setHover((now) =>
      datum === undefined ? undefined : now?.datum === datum && now.plot === plot ? now : { plot, datum },
    );
  }

  function brush(layout: RestingLayout, start: Point, end: Point): void {
    const conditions = brushBetween(layout, start, end);
    if (conditions && JSON.stringify(conditions) !== JSON.stringify(selection)) select(conditions);
  }

  function onPointer({ type, point, nativeEvent: event }: FigurePointerEvent): void {
    const layout = easer.resting;
    const target = event.target as HTMLElement;
    if (!layout) return;
    if (type === 'leave') {
      press.current = undefined;
      // A finger leaves as it lifts, and its tooltip should stay.
      if ((event as PointerEvent).pointerType !== 'touch' || event.type === 'pointercancel')
        setHover(undefined);
    } else if (target.closest('button')) {
      setHover(undefined);
    } else if (type === 'down') {
      if (event.button !== 0 || !isInArea(layout, point)) return;
      press.current = { start: point, down: event, dragging: false };
      target.setPointerCapture((event as PointerEvent).pointerId);
    } else if (type === 'up') {
      press.current = undefined;
    } else if (type === 'click') {
      const datum = datumAt(layout, point);
      pointAt(layout, datum);
      select(
        datum === undefined
          ? []
          : toggle(selection, selectionOf(layout, datum), event.shiftKey || event.metaKey || event.ctrlKey),
      );
    } else {
      const pressed = press.current;
      if (pressed) pressed.dragging ||= isDrag(pressed.down, event);
      if (pressed?.dragging) brush(layout, pressed.start, point);
      pointAt(layout, pressed?.dragging ? undefined : datumAt(layout, point));
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const layout = easer.resting;
    if (!layout || event.target !== event.currentTarget || event.altKey) return;
    const step = STEPS[event.key];
    const current = hover?.plot === layout.plot ? hover.datum : undefined;
    if (event.key === 'Escape') return setHover(undefined);
    if (step !== undefined) {
      const order = readingOrder(layout);
      const index = current === undefined ? -1 : order.indexOf(current);
      const datum = order[Math.min(Math.max(index + step, 0), order.length - 1)];
      if (datum === undefined) return;
      keyboardStart.current = event.shiftKey
        ? (keyboardStart.current ?? anchorOf(layout, current ?? datum))
        : undefined;
      const { current: start } = keyboardStart;
      // Among points, the keyboard moves along x alone.
      const level = layout.plot.spec.chart.type === 'scatter' ? { y: start?.y ?? 0 } : {};
      if (start) brush(layout, start, { ...anchorOf(layout, datum), ...level });
      pointAt(layout, datum);
    } else if ((event.key === 'Enter' || event.key === ' ') && current !== undefined) {
      select(toggle(selection, selectionOf(layout, current), event.shiftKey));
    } else {
      return;
    }
    // The story's own keyboard input would otherwise change the scene.
    event.preventDefault();
    event.stopPropagation();
  }

  return { hover, onPointer, onKeyDown, onBlur: () => setHover(undefined) };
}
