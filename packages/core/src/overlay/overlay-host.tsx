import { mixOf, type Frame, type Timeline } from '@scenewright/compiler';
import {
  createContext,
  use,
  useCallback,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { CollectorContext } from '../collect/reporting.tsx';
import type { Engine, SampledFrame } from '../engine/engine.ts';
import { useLayoutHints } from '../base/layout-hints.ts';
import { listen } from '../base/listen.ts';
import {
  classes,
  useEngine,
  useFrames,
  useLayer,
  useSignal,
  type DomProps,
} from '../engine/engine-context.ts';
import { BehindContext, BehindLayer, type HostLook } from './behind-layer.tsx';
import { BoxDriver } from './box-driver.ts';
import { ElementOverlayDriver } from './element-overlay-driver.ts';
import { ElementOverlay } from './element-overlay.tsx';
import { keepInFront } from './keep-in-front.ts';
import { moveChildrenInPlace } from './move-in-place.ts';
import { OverlayBox } from './overlay-box.tsx';
import {
  liveVersionOf,
  nearestOf,
  overlayPlanOf,
  type BoxVersion,
  type OverlayPlan,
} from './plan-overlays.ts';
import { useHostPage } from './use-host-page.ts';
import { useInk } from './use-ink.ts';

/** The width at which overlays are laid out, when they are to be scaled to the stage. */
export const ReferenceWidthContext = createContext<number | undefined>(undefined);

/** Which two scenes are in play and which is nearer for a box, as a number that changes twice a scene. */
function nearnessOf({ states }: BoxVersion, frame: Frame): number {
  return frame.sceneIndex + (mixOf(frame, states[0]!.state) < 0.5 ? 0.25 : 0.75);
}

/** A number that changes whenever the nearness of a box in play does. Each box may have a timing of its own. */
function useNearness(engine: Engine, { shares, scenes }: OverlayPlan): number {
  const read = () => {
    const frame = engine.sampled?.frame;
    if (!shares || !frame) return 0;
    const versions = scenes[frame.sceneIndex];
    let nearer = 0;
    for (const version of versions?.values() ?? []) nearer += nearnessOf(version, frame) % 1;
    return frame.sceneIndex + (nearer + 0.25) / ((versions?.size ?? 0) + 1);
  };
  return useSyncExternalStore(engine.frames.subscribe, read, () => 0);
}

interface OverlaysProps {
  readonly engine: Engine;
  readonly timeline: Timeline;
  readonly look: HostLook;
}

function Overlays({ engine, timeline, look }: OverlaysProps): ReactNode {
  const { report } = engine.diagnostics;
  const [driver] = useState(() => new BoxDriver());
  const [overlayDriver] = useState(() => new ElementOverlayDriver());
  const plan = overlayPlanOf(timeline);
  const nearness = useNearness(engine, plan);
  const [behind, setBehind] = useState<HTMLElement | null>(null);

  const draw = useCallback(
    (sampled: SampledFrame) => {
      if (sampled.timeline !== timeline) return;
      driver.draw(plan, sampled);
      overlayDriver.draw(plan, sampled);
    },
    [driver, overlayDriver, plan, timeline],
  );
  useFrames(engine, draw);
  useHostPage(engine, plan, driver, overlayDriver);
  useLayoutEffect(() => listen(window, 'keydown', driver.onKeyDown, { capture: true }), [driver]);
  useLayoutEffect(() => {
    if (engine.sampled) draw(engine.sampled);
  }, [engine, draw, nearness, behind]);

  const liveVersions = new Map<string, BoxVersion>();
  const boxes = plan.entries.map((entry) => {
    if (entry.kind === 'element')
      return (
        <ElementOverlay
          key={entry.key}
          overlayKey={entry.key}
          driver={overlayDriver}
          id={entry.id}
          Component={entry.Component}
          {...{ timeline, report }}
        />
      );
    const position = nearness > 0 ? nearnessOf(entry, engine.sampled!.frame) : 0;
    if (!liveVersions.has(entry.id)) liveVersions.set(entry.id, liveVersionOf(entry, position));
    const live = liveVersions.get(entry.id) === entry;
    // The live instance keeps one key from version to version, and with it its state.
    const key = live && entry.kind !== 'film' ? `live ${entry.id}` : `version ${entry.key}`;
    const { state } = nearestOf(entry, position);
    return (
      <OverlayBox key={key} versionKey={entry.key} kind={entry.kind} {...{ driver, state, live, report }} />
    );
  });
  return (
    <BehindContext value={behind}>
      {boxes}
      {plan.hasBehind && <BehindLayer engine={engine} onSpace={setBehind} {...look} />}
    </BehindContext>
  );
}

/** The front layer: text boxes and other DOM. Every scene's text is in it, in order; only the current is seen. */
export function EngineOverlayHost({ className, style }: DomProps): ReactNode {
  const engine = useEngine('EngineOverlayHost');
  const layer = useLayer(engine, 'overlay');
  const timeline = useSignal(engine.timeline);
  const viewport = useSignal(engine.surface.viewport);
  const referenceWidth = use(ReferenceWidthContext);
  const hints = useLayoutHints({ referenceWidth });
  const scale = viewport.width / (referenceWidth ?? viewport.width);
  const noElements = useMemo(() => ({ parent: 'TextBox', report: engine.diagnostics.report }), [engine]);

  useInk(engine, layer);
  useLayoutEffect(() => keepInFront(layer.current!), [layer, className, style]);

  const size = `${100 / scale}%`;
  const spaceStyle = scale === 1 ? undefined : { width: size, height: size, transform: `scale(${scale})` };
  return (
    <div ref={layer} className={classes('sw-layer sw-overlay', className)} style={style} {...hints}>
      <div ref={moveChildrenInPlace} className="sw-overlay-space" style={spaceStyle}>
        <CollectorContext value={noElements}>
          {timeline && (
            <Overlays engine={engine} timeline={timeline} look={{ className, style, spaceStyle }} />
          )}
        </CollectorContext>
      </div>
    </div>
  );
}
