import { inPartsLayer, useEngine, useSignal } from '@scenewright/core/tooling';
import { memo, useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { Button } from '../player/button.tsx';
import { REFERENCE_WIDTH } from '../player/layers.tsx';
import type { Presentation } from '../player/presentation.ts';
import { pathOf, startStroke, undoStroke } from './draw-ink.ts';
import { clearStrokes, PEN_ICON, type InkPoint, type InkStroke } from './ink.ts';

const CSS = `${inPartsLayer(`
.sw-ink{position:absolute;inset:0;pointer-events:none;-webkit-user-select:none;user-select:none;--sw-pen-color:var(--sw-pen,var(--sw-accent))}
.sw-ink[data-tool]{pointer-events:auto;cursor:crosshair}
.sw-ink[data-tool=laser]{cursor:none}
.sw-ink>svg{display:block;width:100%;height:100%;fill:none;stroke-linecap:round;stroke-linejoin:round}
.sw-ink-halos{stroke:var(--sw-background);stroke-width:8;opacity:.55}
.sw-ink-strokes{stroke:var(--sw-pen-color);stroke-width:4.5}
.sw-laser{fill:color-mix(in oklab,var(--sw-pen-color) 25%,#fff);stroke:var(--sw-pen-color);stroke-width:6;filter:drop-shadow(0 0 5px var(--sw-pen-color)) drop-shadow(0 0 12px var(--sw-pen-color))}
.sw-ink-tools{position:fixed;top:8px;inset-inline-end:12px;display:flex;border-radius:18px;background:var(--sw-background);box-shadow:0 0 0 1px var(--sw-border)}
.sw-ink-tools>[aria-pressed=true]{background:color-mix(in srgb,var(--sw-accent) 18%,transparent);color:var(--sw-accent)}
`)}@media print{.sw-ink,.sw-ink-tools{display:none!important}}`;

const ICONS = {
  pen: PEN_ICON,
  laser: 'M8 7a1 1 0 1 0 0 2 1 1 0 0 0 0-2M8 2v2M8 12v2M2 8h2M12 8h2',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  clear: 'M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9',
  close: 'm4 4 8 8m0-8-8 8',
};

interface StrokeProps {
  readonly stroke: InkStroke;
  readonly height: number;
}

const Stroke = memo(function Stroke({ stroke, height }: StrokeProps): ReactNode {
  return <path d={pathOf(stroke.points, REFERENCE_WIDTH, height)} />;
});

function pointOf({ clientX, clientY }: Pick<PointerEvent, 'clientX' | 'clientY'>, slide: Element): InkPoint {
  const { x, y, width, height } = slide.getBoundingClientRect();
  const within = (fraction: number) => +Math.min(Math.max(fraction, 0), 1).toFixed(4);
  return [within((clientX - x) / width), within((clientY - y) / height)];
}

interface Props {
  readonly presentation: Presentation;
}

/** The buttons of a presenter who holds the pen or the laser. */
function InkTools({ presentation: { ink, inkTool }, slide }: Props & { readonly slide: string }): ReactNode {
  const tool = useStore(inkTool);
  return (
    <div className="sw-ink-tools" role="group" aria-label="Pen and laser pointer">
      <Button label="Pen" icon={ICONS.pen} pressed={tool === 'pen'} onClick={() => inkTool.set('pen')} />
      <Button
        label="Laser pointer"
        icon={ICONS.laser}
        pressed={tool === 'laser'}
        onClick={() => inkTool.set('laser')}
      />
      <Button label="Undo the last stroke" icon={ICONS.undo} onClick={() => undoStroke(ink, slide)} />
      <Button label="Clear the slide’s ink" icon={ICONS.clear} onClick={() => clearStrokes(ink, slide)} />
      <Button label="Put it away" icon={ICONS.close} onClick={() => inkTool.set(undefined)} />
    </div>
  );
}

/** Shows the current slide's ink and the laser's dot, and takes the pointer while it is a pen or a laser. */
export function InkLayer({ presentation, controls }: Props & { readonly controls: boolean }): ReactNode {
  const { deck, ink, inkTool } = presentation;
  const viewport = useSignal(useEngine('SlidePlayer').surface.viewport);
  const height = (REFERENCE_WIDTH * viewport.height) / viewport.width;
  const slide = useStore(deck.slides)[useStore(deck.place).index]?.id ?? '';
  const tool = useStore(inkTool);
  const laser = useStore(ink.laser);
  const strokes = useStore(ink.strokes).filter((stroke) => stroke.slide === slide);
  const extend = useRef<(point: InkPoint) => void>(undefined);

  useEffect(() => (tool === 'laser' ? () => ink.laser.set(undefined) : undefined), [ink, tool]);
  useEffect(() => () => (extend.current = undefined), [slide, tool]);

  function onDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    const point = pointOf(event, event.currentTarget);
    if (tool === 'laser') return ink.laser.set(point);
    event.currentTarget.setPointerCapture(event.pointerId);
    extend.current = startStroke(ink, slide, point);
  }

  function onMove(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const point = pointOf(event, event.currentTarget);
    if (tool === 'laser') ink.laser.set(point);
    else extend.current?.(point);
  }

  const paths = strokes.map((stroke, index) => <Stroke key={index} stroke={stroke} height={height} />);
  return (
    <>
      <style href="scenewright-slide-ink" precedence="scenewright-slides">
        {CSS}
      </style>
      <div
        className="sw-ink"
        data-tool={tool}
        // Inline, which also tells the player that a drag here is no swipe.
        style={{ touchAction: 'none' }}
        onPointerDown={onDown}
        onPointerMove={onMove}
        onLostPointerCapture={({ isPrimary }) => isPrimary && (extend.current = undefined)}
        onPointerLeave={() => tool === 'laser' && ink.laser.set(undefined)}
      >
        <svg viewBox={`0 0 ${REFERENCE_WIDTH} ${height}`} aria-hidden="true">
          <g className="sw-ink-halos">{paths}</g>
          <g className="sw-ink-strokes">{paths}</g>
          {laser && (
            <circle className="sw-laser" cx={laser[0] * REFERENCE_WIDTH} cy={laser[1] * height} r={7} />
          )}
        </svg>
      </div>
      {tool && controls && <InkTools presentation={presentation} slide={slide} />}
    </>
  );
}
