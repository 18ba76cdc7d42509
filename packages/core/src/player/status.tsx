import { formatDiagnostic, type Diagnostic } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { isDevelopment } from '../development.ts';
import type { Engine } from '../engine/engine.ts';
import { PlayButton } from './buttons.tsx';
import { useSignal } from './engine-context.ts';

function DiagnosticsPanel({ diagnostics }: { readonly diagnostics: readonly Diagnostic[] }): ReactNode {
  return (
    <details className="sw-diagnostics" open>
      <summary>
        Scenewright: {diagnostics.length} {diagnostics.length === 1 ? 'problem' : 'problems'}
      </summary>
      {diagnostics.map((diagnostic, index) => (
        <pre key={index} data-severity={diagnostic.severity}>
          {formatDiagnostic(diagnostic)}
        </pre>
      ))}
    </details>
  );
}

/** What an engine shows of itself, over its frontmost layer: loading, a pause button and mistakes. */
export function Status({ engine }: { readonly engine: Engine }): ReactNode {
  const layer = useSignal(engine.surface.node);
  const loading = useSignal(engine.preloader.loading);
  const hasPlayed = useSignal(engine.playhead.hasPlayed);
  const hasControls = useSignal(engine.hasControls);
  const diagnostics = useSignal(engine.diagnostics.current);

  const panel = isDevelopment() && diagnostics.length > 0 && <DiagnosticsPanel diagnostics={diagnostics} />;
  if (!layer) return panel;
  return createPortal(
    <>
      {loading && <div className="sw-loading" role="progressbar" aria-label="Loading" />}
      {hasPlayed && !hasControls && <PlayButton engine={engine} className="sw-button sw-pause" />}
      {panel}
    </>,
    layer,
  );
}
