import { useTimeline, type ElementState, type OverlayProps } from '@scenewright/core';
import { useCallback, useMemo, useRef, useSyncExternalStore, useLayoutEffect, type ReactNode } from 'react';
import type { LabelProps } from '../elements/label.ts';
import { labelLayerOf } from './label-layer.ts';
import { contentOf } from './has-same-content.ts';

/** Every selector is inside `:where`, so that any rule of the page wins over it. */
const CSS = `@layer scenewright{
:where(.sw-label){position:absolute;inset:0;opacity:0;--sw-paper:oklch(from currentColor calc(1.17 - l) .012 270)}
:where(.sw-label>*){position:absolute;left:0;top:0;box-sizing:border-box}
:where(.sw-label-line){width:100px;height:1px;margin-top:-.5px;transform-origin:0 50%;background:currentColor;opacity:.6}
:where(.sw-label-dot){width:9px;height:9px;margin:-4.5px;border-radius:50%;background:currentColor;border:1.5px solid var(--sw-paper);box-shadow:0 0 0 3px color-mix(in srgb,currentColor 28%,transparent)}
:where(.sw-label-text){width:fit-content;margin-right:calc(100% - max(28cqw,9em));max-width:min(18em,46cqw);padding:.42em .8em;border-radius:.65em;font-size:max(.75em,min(1.1cqw,2cqh));font-weight:550;line-height:1.35;overflow-wrap:break-word;background:color-mix(in srgb,var(--sw-paper) 92%,transparent);box-shadow:0 0 0 1px color-mix(in srgb,currentColor 18%,transparent),0 4px 14px #0002;-webkit-user-select:none;user-select:none}
:where(.sw-label-text small){display:block;font-size:max(11px,.86em);font-weight:400;opacity:.78}
:where(.sw-label[data-live] .sw-label-text){pointer-events:auto;-webkit-user-select:text;user-select:text}
}`;

/** A label's DOM. The label layer moves it; React renders it only when what it says changes. */
export function LabelOverlay({ id }: OverlayProps): ReactNode {
  const timeline = useTimeline()!;
  const root = useRef<HTMLDivElement>(null);
  const latest = useMemo(() => {
    const first = timeline.segments.find(({ states }) => states.has(id))?.states.get(id);
    return { state: first as ElementState<LabelProps> | undefined, notify: () => undefined as void };
  }, [timeline, id]);
  const subscribe = useCallback(
    (notify: () => void) => {
      latest.notify = notify;
      return () => void (latest.notify = () => undefined);
    },
    [latest],
  );
  const read = () => latest.state && contentOf(latest.state.props);
  const content = useSyncExternalStore(subscribe, read, read);

  useLayoutEffect(() => {
    const [line, dot, text] = Array.from(root.current!.children) as [HTMLElement, HTMLElement, HTMLElement];
    return labelLayerOf(timeline).attach(id, { root: root.current!, line, dot, text }, ({ state }) => {
      if (state === latest.state) return;
      latest.state = state;
      latest.notify();
    });
  }, [timeline, id, latest]);

  return (
    <>
      <style href="scenewright-labels" precedence="scenewright">
        {CSS}
      </style>
      <div ref={root} className="sw-label" data-id={id}>
        <div className="sw-label-line" />
        <div className="sw-label-dot" />
        <div className="sw-label-text">{content}</div>
      </div>
    </>
  );
}
