import type { ReactNode } from 'react';
import { inPartsLayer } from './cascade-layers.ts';

const CSS = inPartsLayer(`
div:where(.sw-controls){direction:ltr;position:absolute;inset:auto 12px 12px;display:flex;align-items:center;gap:10px;padding:4px;border-radius:20px;background:#10131cc7;box-shadow:0 0 0 1px #ffffff1a}
:where(.sw-track){position:relative;flex:1;height:32px;min-width:0}
div input:where(.sw-scrubber){position:absolute;inset:0;width:100%;height:100%;margin:0;appearance:none;cursor:pointer;background:linear-gradient(90deg,#fff calc(6px + (100% - 12px)*var(--sw-at,0)),#ffffff40 0) center/100% 3px no-repeat}
.sw-scrubber::-webkit-slider-thumb{appearance:none;width:12px;height:12px;border-radius:50%;background:#fff}
.sw-scrubber::-moz-range-thumb{width:12px;height:12px;border:0;border-radius:50%;background:#fff}
div button:where(.sw-mark){position:absolute;top:50%;width:12px;height:24px;margin:-12px 0 0;padding:0;border:0;cursor:pointer;background:linear-gradient(#fff,#fff) center/2px 9px no-repeat}
`);

/** Apart from `PlayerStyles`, since only a reel has these controls. */
export function ControlsStyles(): ReactNode {
  return (
    <style href="scenewright-controls" precedence="scenewright">
      {CSS}
    </style>
  );
}
