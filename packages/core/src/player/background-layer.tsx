import { readHexColor, type ElementState, type PropValues } from '@scenewright/compiler';
import { useCallback, useRef, type ReactNode } from 'react';
import { backdropLoader } from '../assets/image-loader.ts';
import type { Assets } from '../assets/asset-store.ts';
import { Background, DEFAULT_BACKGROUND } from '../elements/background.ts';
import type { Moment } from '../engine/engine.ts';
import { classes, useEngine, useFrames, useLayer, type DomProps } from './engine-context.ts';

type State = ElementState<PropValues<typeof Background.definition.props>>;

const { slots } = Background.definition;
const DEFAULT_PAINT = `radial-gradient(120% 100% at 50% 20%, #1b2032, ${DEFAULT_BACKGROUND} 75%)`;

/** The CSS of a state's gradient and image over `color`. With no state, the default. */
function paintOf(state: State | undefined, color: string, assets: Assets): string {
  if (!state) return DEFAULT_PAINT;
  const { gradient, imageUrl } = state.props;
  const image = imageUrl === undefined ? undefined : assets.get(imageUrl, backdropLoader);
  return [gradient, image && `url(${JSON.stringify(image.src)}) center / cover`, color]
    .filter(Boolean)
    .join(', ');
}

const painted = new WeakMap<Element, { background: string; opacity: number }>();

/** A sheet that is not seen is not displayed, so that the browser has no blend to composite. */
function paint(sheet: Element, background: string, opacity: number): void {
  const { style } = sheet as HTMLElement;
  const last = painted.get(sheet);
  if (last?.background === background && last.opacity === opacity) return;
  if (last?.background !== background) style.background = background;
  style.opacity = String(opacity);
  style.display = opacity > 0 ? '' : 'none';
  painted.set(sheet, { background, opacity });
}

/** The back layer: the `Background` setting, as DOM. */
export function BackgroundLayer({ className, style }: DomProps): ReactNode {
  const engine = useEngine('BackgroundLayer');
  const layer = useLayer(engine, 'background');
  const sheets = useRef<HTMLDivElement>(null);

  const draw = useCallback(
    ({ timeline: { segments }, frame: { sceneIndex, mix, values } }: Moment) => {
      const [under, over] = sheets.current?.children ?? [];
      if (!under || !over) return;
      const [from, to] = [sceneIndex, Math.min(sceneIndex + 1, segments.length - 1)].map((index) => {
        const state = segments[index]?.states.get('background');
        return state?.definition === Background.definition ? (state as unknown as State) : undefined;
      });
      const at = (from ?? to)?.offset;
      const alpha = at === undefined ? 1 : Math.min(Math.max(values[at + slots.color + 3]!, 0), 1);
      const alphaHex = Math.round(alpha * 255)
        .toString(16)
        .padStart(2, '0');
      const color = at === undefined ? '' : readHexColor(values, at + slots.color) + alphaHex;
      const opacityOf = (state: State | undefined) => (state ? values[state.offset + slots.opacity]! : 1);
      const before = paintOf(from, color, engine.assets);
      const after = paintOf(to, color, engine.assets);
      const weight = before === after ? 0 : Math.min(Math.max(mix, 0), 1);
      paint(under, before, opacityOf(from) * (1 - weight));
      paint(over, weight > 0 ? after : '', opacityOf(to) * weight);
    },
    [engine],
  );
  useFrames(engine, draw);

  // Adding the two sheets, in isolation, crossfades them exactly even where they are translucent.
  return (
    <div ref={layer} className={classes('sw-layer sw-background', className)} style={style}>
      <div ref={sheets} className="sw-layer" style={{ isolation: 'isolate' }}>
        <div className="sw-layer" style={{ background: DEFAULT_PAINT }} />
        <div className="sw-layer" style={{ mixBlendMode: 'plus-lighter', display: 'none' }} />
      </div>
    </div>
  );
}
