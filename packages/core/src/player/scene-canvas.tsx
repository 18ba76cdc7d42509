import { choice, number } from '@scenewright/compiler';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { bindActionsWhenNeeded } from '../input/bind-when-needed.ts';
import { startStageWhenNeeded } from '../render/start-stage.ts';
import { toneMappingNames, type ToneMappingName } from '../collect/view-contract.ts';
import { checkProps } from '../engine/check-props.tsx';
import { classes, useEngine, useLayer, type DomProps } from '../engine/engine-context.ts';

export interface SceneCanvasProps extends DomProps {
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
  maxPixelRatio: number({ default: 2, above: 0, about: 'The most device pixels for each CSS pixel.' }),
  minPixelRatio: number({ default: 0.75, above: 0, about: 'The fewest, while moving on a slow GPU.' }),
  toneMapping: choice(toneMappingNames, { default: 'neutral', about: 'How light becomes colour.' }),
};

/** The middle layer: WebGL. The renderer is loaded only if the story has something for it to draw. */
export function SceneCanvas(props: SceneCanvasProps): ReactNode {
  const [{ maxPixelRatio, minPixelRatio, toneMapping }, reports] = checkProps('SceneCanvas', kinds, props);
  const engine = useEngine('SceneCanvas');
  const layer = useLayer(engine, 'canvas');
  const [unavailable, setUnavailable] = useState(false);
  const [settings] = useState(() => ({ maxPixelRatio, minPixelRatio, toneMapping }));

  useLayoutEffect(() => {
    Object.assign(settings, { maxPixelRatio, minPixelRatio, toneMapping });
    engine.invalidate();
  }, [engine, settings, maxPixelRatio, minPixelRatio, toneMapping]);
  useLayoutEffect(
    () => startStageWhenNeeded(engine, layer.current!, settings, () => setUnavailable(true)),
    [engine, layer, settings],
  );
  useLayoutEffect(() => bindActionsWhenNeeded(engine, layer.current!), [engine, layer]);

  return (
    <div ref={layer} className={classes('sw-layer sw-canvas', props.className)} style={props.style}>
      {unavailable && <div className="sw-layer sw-fallback">{props.fallback}</div>}
      {reports}
    </div>
  );
}
