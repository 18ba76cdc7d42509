import { createContext, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Engine } from '../engine/engine.ts';
import { classes, useSignal, type DomProps } from '../engine/engine-context.ts';
import { useInk } from './use-ink.ts';

/** The node that holds the boxes that are `behind`. */
export const BehindContext = createContext<HTMLElement | null>(null);

/** The overlay host's own, so that its boxes look the same on either side of the 3D. */
export interface HostLook extends DomProps {
  readonly spaceStyle: CSSProperties | undefined;
}

interface BehindLayerProps extends HostLook {
  readonly engine: Engine;
  readonly onSpace: (space: HTMLElement | null) => void;
}

/** A second overlay, inside the rearmost layer: so it is under the canvas however the page has stacked the layers. */
export function BehindLayer({ engine, className, style, spaceStyle, onSpace }: BehindLayerProps): ReactNode {
  const [sheet] = useState(() => Object.assign(document.createElement('div'), { className: 'sw-behind' }));
  const layer = useRef<HTMLDivElement>(null);
  useInk(engine, layer);
  const rear = useSignal(engine.surface.rear);
  useLayoutEffect(() => {
    if (rear?.matches('.sw-background')) rear.append(sheet);
    else rear?.prepend(sheet);
    return () => sheet.remove();
  }, [rear, sheet]);
  return createPortal(
    <div ref={layer} className={classes('sw-layer sw-overlay', className)} style={style}>
      <div ref={onSpace} className="sw-overlay-space" style={spaceStyle} />
    </div>,
    sheet,
  );
}
