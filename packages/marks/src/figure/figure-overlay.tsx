import {
  useAssetUrl,
  useIsDrawing,
  useIsPrinting,
  useStableCallback,
  useStoryFrame,
  useTimeline,
} from '@scenewright/core';
import {
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
  type Ref,
} from 'react';
import type { Point } from '../marks.ts';
import { bindPointer, stageOf, type FigurePointerEvent } from './bind-pointer.ts';
import { FigureDriver } from './figure-driver.ts';
import { linkOf } from './figure-link.ts';

/** The `ref` of a `FigureOverlay`. */
export interface FigureHandle {
  /** Where a point of mark space is seen, in fractions of the region, or `undefined` while the figure is absent. */
  project(point: Point): Point | undefined;
}

export interface FigureOverlayProps {
  /** The figure's full id. */
  readonly id: string;
  /** The name of its element. With it, the overlay keeps out of the way of another kind of figure under that id. */
  readonly name?: string | undefined;
  /** Handed to the painter. The figure is painted again when it is another value. */
  readonly input?: unknown;
  /** Hears the pointer while the figure is at least half there. */
  readonly onPointer?: ((event: FigurePointerEvent) => void) | undefined;
  /** The CSS cursor, while the pointer is over something that acts. */
  readonly cursor?: string | undefined;
  /** For screen readers only. */
  readonly hidden?: ReactNode;
  /** Placed in a box that covers the figure's region. */
  readonly children?: ReactNode;
  readonly ref?: Ref<FigureHandle> | undefined;
}

const POSTER: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' };
const BOX: CSSProperties = { position: 'absolute' };

/** A figure's DOM. Whenever the canvas is not drawing, it shows the figure as SVG. */
export function FigureOverlay({
  id,
  name,
  input,
  onPointer,
  cursor,
  hidden,
  children,
  ref,
}: FigureOverlayProps): ReactNode {
  const [driver] = useState(() => new FigureDriver());
  const box = useRef<HTMLDivElement>(null);
  const poster = useRef<SVGSVGElement>(null);
  const isPrinting = useIsPrinting();
  const isDrawing = useIsDrawing() && !isPrinting;
  const timeline = useTimeline();
  const root = useAssetUrl('/');
  const prefix = `sw${useId().replace(/\W/g, '')}`;
  const listens = onPointer !== undefined;
  const send = useStableCallback((event: FigurePointerEvent) => onPointer?.(event));

  useStoryFrame(driver.draw);
  // A new timeline may be drawn before the driver hears of it.
  useLayoutEffect(() => {
    if (timeline && linkOf(timeline, id).view === undefined) linkOf(timeline, id).input = input;
  }, [timeline, id, input]);
  useImperativeHandle(ref, () => driver, [driver]);
  useLayoutEffect(() => {
    driver.mount({ id, name, box: box.current!, poster: poster.current!, prefix, root, input, isDrawing });
    return () => driver.mount(undefined);
  }, [driver, id, name, prefix, root, input, isDrawing]);
  useLayoutEffect(
    () => (listens ? bindPointer(box.current!, driver, send) : undefined),
    [driver, listens, send],
  );
  useEffect(() => {
    if (!cursor) return undefined;
    const { style } = stageOf(box.current!);
    style.cursor = cursor;
    return () => void style.removeProperty('cursor');
  }, [cursor]);

  return (
    <>
      <svg ref={poster} className="sw-poster" style={POSTER} aria-hidden />
      <div ref={box} className="sw-figure" data-figure={id} style={BOX}>
        {children}
        {hidden && <div className="sw-unseen">{hidden}</div>}
      </div>
    </>
  );
}
