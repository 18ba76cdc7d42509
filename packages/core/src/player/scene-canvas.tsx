import { choice, number } from '@scenewright/compiler';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { bindActionsWhenNeeded } from '../input/bind-when-needed.ts';
import { startStageWhenNeeded } from '../render/start-stage.ts';
import { toneMappingNames, type ToneMappingName } from '../collect/view-contract.ts';
import { checkProps } from '../engine/check-props.tsx';
import { classes, useEngine, useLayer, type DomProps } from '../engine/engine-context.ts';

export interface SceneCanvasProps extends DomProps {
  /** Default `"webgl"`. `"canvas"` draws diagrams and charts face on in Canvas 2D, loads no three, and draws no 3D. */
  readonly renderer?: 'webgl' | 'canvas' | undefined;
  /** Default 2. */
  readonly maxPixelRatio?: number | undefined;
  /** How low the pixel ratio may go while the story moves on a slow GPU. Default 0.75. */
  readonly minPixelRatio?: number | undefined;
  /** For lit surfaces. Default `"neutral"`, which keeps colours closest to those authored. */
  readonly toneMapping?: ToneMappingName | undefined;
  /** Shown in place of the canvas where WebGL is not available. */
  readonly fallback?: ReactNode;
}

const kinds = {
  renderer: choice(['webgl', 'canvas'], { default: 'webgl', about: 'What draws it.' }),
  maxPixelRatio: number({ default: 2, above: 0, about: 'The most device pixels for each CSS pixel.' }),
  minPixelRatio: number({ default: 0.75, above: 0, about: 'The fewest, while moving on a slow GPU.' }),
  toneMapping: choice(toneMappingNames, { default: 'neutral', about: 'How light becomes colour.' }),
};

/** The middle layer: WebGL or Canvas 2D. The renderer is loaded only if the story has something for it to draw. */
export function SceneCanvas(props: SceneCanvasProps): ReactNode {
  const [{ renderer, maxPixelRatio, minPixelRatio, toneMapping }, reports] = checkProps(
    'SceneCanvas',
    kinds,
    props,
  );
  const engine = useEngine('SceneCanvas');
  const layer = useLayer(engine, 'canvas');
  const [failed, setFailed] = useState<string>();
  const [settings] = useState(() => ({ maxPixelRatio, minPixelRatio, toneMapping }));

  useLayoutEffect(() => {
    Object.assign(settings, { maxPixelRatio, minPixelRatio, toneMapping });
    engine.invalidate();
  }, [engine, settings, maxPixelRatio, minPixelRatio, toneMapping]);
  useLayoutEffect(
    () =>
      startStageWhenNeeded(engine, layer.current!, settings, renderer === 'canvas', () =>
        setFailed(renderer),
      ),
    [engine, layer, settings, renderer],
  );
  useLayoutEffect(() => bindActionsWhenNeeded(engine, layer.current!), [engine, layer]);

  return (
    <div ref={layer} className={classes('sw-layer sw-canvas', props.className)} style={props.style}>
      {failed === renderer && <div className="sw-layer sw-fallback">{props.fallback}</div>}
      {reports}
    </div>
  );
}
