import { formatDiagnostic, type Diagnostic } from '@scenewright/compiler';
import type { ReactNode } from 'react';

const CSS = `
:where(.sw-diagnostics){position:fixed;z-index:2147483647;left:12px;bottom:12px;box-sizing:border-box;max-width:min(560px,100% - 24px);max-height:45%;overflow:auto;padding:10px 14px;border-radius:10px;background:#1a1416f5;box-shadow:0 0 0 1px #ff8a8055,0 8px 30px #0008;color:#f3eaea;font:12px/1.5 ui-monospace,Menlo,Consolas,monospace;pointer-events:auto}
:where(.sw-layer>.sw-diagnostics){position:absolute}
:where(.sw-diagnostics) summary{cursor:pointer;font-weight:700}
:where(.sw-diagnostics) pre{margin:8px 0 0;padding-left:10px;border-left:2px solid #ff8a80;font:inherit;white-space:pre-wrap;overflow-wrap:anywhere}
:where(.sw-diagnostics) pre[data-severity=warning]{border-color:#ffd166}
`;

/** A story's mistakes, as a development build shows them. */
export function DiagnosticsPanel({
  diagnostics,
}: {
  readonly diagnostics: readonly Diagnostic[];
}): ReactNode {
  return (
    <details className="sw-diagnostics" open>
      <style href="scenewright-diagnostics" precedence="scenewright">
        {CSS}
      </style>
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
