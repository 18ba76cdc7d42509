import { useStoryFrame } from '@scenewright/core';
import { inFontOf, measureText, type FigureHandle, type TextMark } from '@scenewright/marks';
import { useCallback, useRef, type CSSProperties, type ReactNode, type RefObject } from 'react';
import { LEGEND_PREFIX } from '../layout/legend.ts';
import type { Series } from '../plot/plot.ts';
import type { LayoutEaser } from './layout-easer.ts';

interface LegendButtonsProps {
  readonly series: readonly Series[];
  readonly hidden: ReadonlySet<string>;
  readonly onToggle: (name: string) => void;
  readonly easer: LayoutEaser;
  readonly figure: RefObject<FigureHandle | null>;
}

const MAX_BUTTONS = 100;
const BUTTON: CSSProperties = {
  position: 'absolute',
  display: 'none',
  padding: 0,
  border: 0,
  borderRadius: 4,
  background: 'none',
  cursor: 'pointer',
};

function placeButtons(container: HTMLElement, { resting }: LayoutEaser, figure: FigureHandle): void {
  for (const button of container.querySelectorAll('button')) {
    const label = resting?.guides.find(({ id }) => id === LEGEND_PREFIX + button.value)?.marks[1] as
      TextMark | undefined;
    const start = label && figure.project({ x: label.x - label.size * 1.6, y: label.y - label.size * 0.87 });
    const end =
      label &&
      figure.project({
        x: label.x + inFontOf(resting!.plot.spec.chart.theme, () => measureText(label.text, label)) + 4,
        y: label.y + label.size * 0.87,
      });
    button.style.display = start && end ? 'block' : 'none';
    if (start && end)
      button.style.inset = [start.y, 1 - end.x, 1 - end.y, start.x].map((side) => `${side * 100}%`).join(' ');
  }
}

/** A clear button over each entry of the legend, which switches its series off and on. */
export function LegendButtons({ series, hidden, onToggle, easer, figure }: LegendButtonsProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  useStoryFrame(
    useCallback(() => {
      // After the frame's other listeners, one of which draws the chart.
      queueMicrotask(
        () =>
          container.current &&
          figure.current &&
          series.length > 0 &&
          placeButtons(container.current, easer, figure.current),
      );
    }, [easer, figure, series]),
  );
  return (
    <div ref={container}>
      {series.slice(0, MAX_BUTTONS).map(({ name, label }) => (
        <button
          key={name}
          type="button"
          value={name}
          aria-label={label}
          aria-pressed={!hidden.has(name)}
          style={BUTTON}
          onClick={() => onToggle(name)}
        />
      ))}
    </div>
  );
}
