import { type ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { onDemand } from '../on-demand.tsx';
import type { Presentation } from '../player/presentation.ts';

const InkLayer = onDemand('the pen', async () => (await import('./ink-layer.tsx')).InkLayer);

/** The pen's code loads when it is taken up, or when there is ink from elsewhere to show. */
export function InkWhenNeeded(props: {
  readonly presentation: Presentation;
  readonly controls: boolean;
}): ReactNode {
  const { ink, inkTool } = props.presentation;
  const inUse = [useStore(inkTool), useStore(ink.laser), useStore(ink.strokes)[0]];
  return inUse.some(Boolean) && <InkLayer {...props} />;
}
