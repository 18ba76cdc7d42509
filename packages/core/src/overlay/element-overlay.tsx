import { describeError, type Diagnostic, type Timeline } from '@scenewright/compiler';
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Guard } from '../collect/guard.tsx';
import type { SampledFrame } from '../engine/engine.ts';
import { Emitter } from '../base/signal.ts';
import { FramesContext } from '../engine/engine-context.ts';
import type { ElementOverlayDriver } from './element-overlay-driver.ts';
import type { PlannedOverlay } from './plan-overlays.ts';

interface ElementOverlayProps extends Pick<PlannedOverlay, 'id' | 'Component'> {
  readonly driver: ElementOverlayDriver;
  readonly overlayKey: string;
  /** With each new one, a component that threw gets another try, and a far one hears a frame. */
  readonly timeline: Timeline;
  readonly report: (diagnostic: Diagnostic) => void;
}

/** An element's own overlay. If it throws, it alone is left out. */
export const ElementOverlay = memo(function ElementOverlay({
  id,
  Component,
  driver,
  overlayKey,
  timeline,
  report,
}: ElementOverlayProps): ReactNode {
  const [frames] = useState(() => new Emitter<SampledFrame>());
  const node = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => driver.attach(overlayKey, frames, node.current!),
    [driver, overlayKey, frames, timeline],
  );

  function onError(error: unknown): void {
    const message = `The overlay of "${id}" threw "${describeError(error)}", and is left out.`;
    const fix = 'Fix the error in that component.';
    report({ code: 'component-threw', severity: 'error', message, elementId: id, fix });
  }
  return (
    <div ref={node} className="sw-own">
      <FramesContext value={frames}>
        <Guard onError={onError}>
          <Component id={id} />
        </Guard>
      </FramesContext>
    </div>
  );
});
