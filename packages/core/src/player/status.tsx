import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Engine } from '../engine/engine.ts';
import { PlayButton } from './buttons.tsx';
import { DiagnosticsPanel } from './diagnostics-panel.tsx';
import { MissingStage } from './missing-stage.ts';
import { useSignal } from '../engine/engine-context.ts';

/** What an engine shows of itself, over its frontmost layer: loading, a pause button and mistakes. */
export function Status({ engine }: { readonly engine: Engine }): ReactNode {
  const layer = useSignal(engine.surface.node);
  const loading = useSignal(engine.preloader.loading);
  const hasPlayed = useSignal(engine.playhead.hasPlayed);
  const hasControls = useSignal(engine.surface.hasControls);
  const diagnostics = useSignal(engine.diagnostics.current);

  // Not `isDevelopment()`: only with the expression itself does a production build leave the panel out.
  const panel = process.env.NODE_ENV !== 'production' && diagnostics.length > 0 && (
    <DiagnosticsPanel diagnostics={diagnostics} />
  );
  if (!layer)
    return (
      <>
        {process.env.NODE_ENV !== 'production' && <MissingStage engine={engine} />}
        {panel}
      </>
    );
  return createPortal(
    <>
      {loading && <div className="sw-loading" role="progressbar" aria-label="Loading" />}
      {hasPlayed && !hasControls && <PlayButton engine={engine} className="sw-button sw-pause" />}
      {panel}
    </>,
    layer,
  );
}
