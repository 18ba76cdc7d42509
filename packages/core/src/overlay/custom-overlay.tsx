import { describeError, type Diagnostic, type Timeline } from '@scenewright/compiler';
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Guard } from '../collect/guard.tsx';
import type { Moment } from '../engine/engine.ts';
import { Emitter } from '../base/signal.ts';
import { FramesContext } from '../engine/engine-context.ts';
import type { CustomDriver } from './custom-driver.ts';
import type { Custom } from './plan-overlays.ts';

interface CustomOverlayProps extends Pick<Custom, 'id' | 'Component'> {
  readonly driver: CustomDriver;
  readonly customKey: string;
  /** With each new one, a component that threw gets another try, and a far one hears a frame. */
  readonly timeline: Timeline;
  readonly report: (diagnostic: Diagnostic) => void;
}

/** An element's own overlay. If it throws, it alone is left out. */
export const CustomOverlay = memo(function CustomOverlay({
  id,
  Component,
  driver,
  customKey,
  timeline,
  report,
}: CustomOverlayProps): ReactNode {
  const node = useRef<HTMLDivElement>(null);
  const [frames] = useState(() => new Emitter<Moment>());
  useLayoutEffect(
    () => driver.attach(customKey, node.current!, frames),
    [driver, customKey, frames, timeline],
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
