import type { ReactNode } from 'react';
import { KeyboardInput } from '../input/keyboard-input.ts';
import { ScrollInput, type ScrollInputProps } from '../input/scroll-input.ts';
import { EngineOverlayHost } from '../overlay/overlay-host.tsx';
import { BackgroundLayer } from './background-layer.tsx';
import { SceneCanvas, type SceneCanvasProps } from './scene-canvas.tsx';
import { SceneEngine, type SceneEngineProps, type ThemeProps } from './scene-engine.tsx';
import { ScrollStage, type ScrollStageProps } from './scroll-stage.tsx';

export interface ScrollStoryProps
  extends
    SceneEngineProps,
    ThemeProps,
    ScrollStageProps,
    ScrollInputProps,
    Pick<SceneCanvasProps, 'renderer'> {}

/** An engine, a full-viewport stage, scrolling and the keyboard in one. */
export function ScrollStory(props: ScrollStoryProps): ReactNode {
  const { scrollHeightMode, pixelsPerUnit, pixelsPerScene, snap, className, style, ...others } = props;
  const { source, smoothing, hash, renderer, children, ...engineProps } = others;
  return (
    <SceneEngine {...engineProps}>
      {children}
      <ScrollStage {...{ scrollHeightMode, pixelsPerUnit, pixelsPerScene, snap, className, style }}>
        <BackgroundLayer />
        <SceneCanvas renderer={renderer} />
        <EngineOverlayHost />
        <ScrollInput {...{ source, smoothing, hash }} />
        <KeyboardInput />
      </ScrollStage>
    </SceneEngine>
  );
}
