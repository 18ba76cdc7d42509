import { describeError, describeValue, type Diagnostic, type Props } from '@scenewright/compiler';
import { use, useImperativeHandle, useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import { SceneHolderContext } from '../collect/scene-holder-context.ts';
import { StoryRoot } from '../collect/story-root.tsx';
import { corePlugin } from '../elements/core-plugin.ts';
import type { Plugin } from '../collect/define-plugin.ts';
import { Engine } from '../engine/engine.ts';
import type { CurrentScene, SceneEngineHandle } from '../engine/handle.ts';
import { allOf } from '../base/signal.ts';
import { useStableCallback } from '../base/use-stable-callback.ts';
import { EngineContext, FramesContext } from '../engine/engine-context.ts';
import { followPointerWhenNeeded } from '../input/bind-when-needed.ts';
import { printScenes } from './print-scenes.ts';
import { Status } from './status.tsx';
import { PlayerStyles } from './styles.tsx';

export interface SceneEngineProps {
  /** Default `[corePlugin()]`. A new array of equal plugins costs nothing. */
  readonly plugins?: readonly Plugin[] | undefined;
  /** Also accept any other element, with its plugin's default options. */
  readonly inferPlugins?: boolean | undefined;
  /** What function props read as `variables`. */
  readonly variables?: Props | undefined;
  /** From 0 to 1. While it is given, inputs and the `ref` do not move the story. */
  readonly progress?: number | undefined;
  /** The URL that `/` stands for in asset URLs, for a site served from a folder. Engines inside inherit it. */
  readonly assetBase?: string | undefined;
  /** Called with the first scene, and then with each other that becomes current. */
  readonly onSceneChange?: ((sceneId: string, sceneIndex: number) => void) | undefined;
  /** Called once for each mistake. */
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
  readonly ref?: Ref<SceneEngineHandle> | undefined;
  readonly children?: ReactNode;
}

/** Apart from `SceneEngineProps`, which can be spread on a deck, whose theme is of another type. */
export interface ThemeProps {
  /** For each diagram, chart or other element that takes a `theme` and is given none: a theme, or its name. */
  readonly theme?: string | object | undefined;
}

function useControlledProgress(engine: Engine, progress: number | undefined): void {
  useLayoutEffect(() => {
    if (progress === undefined || Number.isFinite(progress)) return engine.playhead.control(progress);
    const message = `SceneEngine: progress expected a number from 0 to 1, got ${describeValue(progress)}.`;
    return engine.diagnostics.report({
      code: 'invalid-progress',
      severity: 'error',
      message,
      fix: 'Pass a number.',
    });
  }, [engine, progress]);
}

/** Compiles the scenes among its children and plays them in the layers among its children. */
export function SceneEngine(props: SceneEngineProps & ThemeProps): ReactNode {
  const { plugins = [corePlugin()], inferPlugins = false, variables, theme, ref, children } = props;
  const outer = use(EngineContext);
  const [engine] = useState(() => new Engine(outer, props.assetBase));
  const onSceneChange = useStableCallback((id: string, index: number) => {
    try {
      props.onSceneChange?.(id, index);
    } catch (error) {
      const message = `SceneEngine: onSceneChange threw "${describeError(error)}".`;
      engine.diagnostics.report({
        code: 'handler-threw',
        severity: 'error',
        message,
        fix: 'Fix the error in it.',
      });
    }
  });
  const onDiagnostic = useStableCallback((diagnostic: Diagnostic) => props.onDiagnostic?.(diagnostic));

  useImperativeHandle(ref, () => engine.handle, [engine]);
  useLayoutEffect(() => {
    let announced = engine.scene.value.id;
    const announce = ({ id, index }: CurrentScene) => {
      if (id !== undefined && id !== announced) onSceneChange((announced = id), index);
    };
    return allOf(
      engine.scene.subscribe(announce),
      engine.diagnostics.announced.subscribe(onDiagnostic),
      engine.mount(),
      followPointerWhenNeeded(engine),
      printScenes(engine),
    );
  }, [engine, onSceneChange, onDiagnostic]);
  useControlledProgress(engine, props.progress);

  return (
    <EngineContext value={engine}>
      {/* An engine inside another's overlay has frames and scenes of its own. */}
      <FramesContext value={undefined}>
        <PlayerStyles />
        <SceneHolderContext value={undefined}>
          <StoryRoot
            settings={{ plugins, inferPlugins, variables }}
            defaults={theme === undefined ? undefined : { theme }}
            onCommit={engine.collect}
          >
            {children}
          </StoryRoot>
        </SceneHolderContext>
        <Status engine={engine} />
      </FramesContext>
    </EngineContext>
  );
}
