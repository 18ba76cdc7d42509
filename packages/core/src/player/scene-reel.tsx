import { useRef, type CSSProperties, type ReactNode } from 'react';
import { EngineOverlayHost } from '../overlay/overlay-host.tsx';
import { BackgroundLayer } from './background-layer.tsx';
import { classes, type DomProps } from '../engine/engine-context.ts';
import { ReelControls } from './reel-controls.tsx';
import { SceneCanvas, type SceneCanvasProps } from './scene-canvas.tsx';
import { SceneEngine, type SceneEngineProps, type ThemeProps } from './scene-engine.tsx';

export interface SceneReelProps
  extends SceneEngineProps, ThemeProps, DomProps, Pick<SceneCanvasProps, 'renderer'> {
  /** Default: that of a 16:9 box. */
  readonly height?: CSSProperties['height'];
  /** Default `"100%"`. */
  readonly width?: CSSProperties['width'];
  /** Shows play, a scrubber, scene marks and full screen. */
  readonly controls?: boolean | undefined;
}

/** An engine and its stage in one box. Put a `TimeInput` among its scenes to make it play by itself. */
export function SceneReel(props: SceneReelProps): ReactNode {
  const { height, width = '100%', controls, renderer, className, style, children, ...engineProps } = props;
  const reel = useRef<HTMLDivElement>(null);
  const aspectRatio = height === undefined ? '16 / 9' : undefined;
  return (
    <div
      ref={reel}
      className={classes('sw-reel', className)}
      style={{ width, height, aspectRatio, ...style }}
    >
      <SceneEngine {...engineProps}>
        {children}
        <BackgroundLayer />
        <SceneCanvas renderer={renderer} />
        <EngineOverlayHost />
        {controls && <ReelControls reel={reel} />}
      </SceneEngine>
    </div>
  );
}
