import { use, useLayoutEffect, type ReactNode } from 'react';
import { CollectorContext } from './reporting.tsx';

export interface SlotProps {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
  readonly children?: ReactNode;
}

/** Gives its region to each element inside it that takes one and has none of its own. For layouts. */
export function Slot({ children }: SlotProps): ReactNode {
  const collector = use(CollectorContext);
  useLayoutEffect(() => {
    if ('changed' in collector) collector.changed();
  });
  return children;
}
