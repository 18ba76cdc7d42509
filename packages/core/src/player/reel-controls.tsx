import { useCallback, useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import type { SampledFrame } from '../engine/engine.ts';
import { IconButton, PlayButton } from './buttons.tsx';
import { ControlsStyles } from './controls-styles.tsx';
import { toggleFullScreen } from './full-screen.ts';
import { useEngine, useFrames, useSignal } from '../engine/engine-context.ts';

/** With more, the marks would cover the scrubber. */
const MAX_MARKS = 40;
const FULL_SCREEN_ICON =
  'M1 1h5.5v2H3v3.5H1zM15 1v5.5h-2V3H9.5V1zM1 15V9.5h2V13h3.5v2zM15 15H9.5v-2H13V9.5h2z';

/** A reel's play button, scrubber, scene marks and full-screen button. */
export function ReelControls({ reel }: { readonly reel: RefObject<HTMLElement | null> }): ReactNode {
  const engine = useEngine('SceneReel');
  const { handle } = engine;
  const segments = useSignal(engine.timeline)?.segments ?? [];
  const scene = useSignal(engine.scene);
  const scrubber = useRef<HTMLInputElement>(null);

  const showProgress = useCallback(({ frame }: SampledFrame) => {
    if (!scrubber.current) return;
    scrubber.current.value = String(frame.progress);
    scrubber.current.style.setProperty('--sw-at', String(frame.progress));
  }, []);
  useFrames(engine, showProgress);

  useLayoutEffect(() => {
    engine.surface.hasControls.set(true);
    return () => engine.surface.hasControls.set(false);
  }, [engine]);

  function onFullScreen(): void {
    toggleFullScreen(reel.current!).catch(() => {
      const message = 'The browser refused full screen.';
      const fix = 'In an iframe, add allow="fullscreen".';
      engine.diagnostics.report({ code: 'full-screen-refused', severity: 'warning', message, fix });
    });
  }

  return (
    <div className="sw-controls" role="group" aria-label="Player controls">
      <ControlsStyles />
      <PlayButton engine={engine} />
      <div className="sw-track">
        <input
          ref={scrubber}
          className="sw-scrubber"
          type="range"
          aria-label="Progress"
          aria-valuetext={scene.title ?? scene.id}
          min={0}
          max={1}
          step="any"
          defaultValue={0}
          onInput={(event) => {
            handle.pause();
            handle.seek(event.currentTarget.valueAsNumber);
          }}
        />
        {segments.length <= MAX_MARKS &&
          segments.map(({ id, title = id, start }) => (
            <button
              key={id}
              type="button"
              className="sw-mark"
              aria-label={`Go to ${title}`}
              title={title}
              style={{ left: `calc((100% - 12px) * ${start})` }}
              onClick={() => handle.goTo(id)}
            />
          ))}
      </div>
      <IconButton label="Full screen" icon={FULL_SCREEN_ICON} onClick={onFullScreen} />
    </div>
  );
}
