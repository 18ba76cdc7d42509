import { describeError, type Diagnostic, type Timeline } from '@scenewright/compiler';
import { memo, type ReactNode } from 'react';
import { Guard } from '../collect/guard.tsx';
import type { Custom } from './plan-overlays.ts';

interface CustomOverlayProps extends Pick<Custom, 'id' | 'Component'> {
  /** With each new one, a component that threw gets another try. */
  readonly timeline: Timeline;
  readonly report: (diagnostic: Diagnostic) => void;
}

/** An element's own overlay. If it throws, it alone is left out. */
export const CustomOverlay = memo(function CustomOverlay({
  id,
  Component,
  report,
}: CustomOverlayProps): ReactNode {
  function onError(error: unknown): void {
    const message = `The overlay of "${id}" threw "${describeError(error)}", and is left out.`;
    const fix = 'Fix the error in that component.';
    report({ code: 'component-threw', severity: 'error', message, elementId: id, fix });
  }
  return (
    <Guard onError={onError}>
      <Component id={id} />
    </Guard>
  );
});
