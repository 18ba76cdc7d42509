import {
  clamp01,
  mixOf,
  readHexColor,
  type ElementState,
  type Frame,
  type PropValues,
  type Segment,
} from '@scenewright/compiler';
import { useCallback, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { backdropLoader } from '../assets/image-loader.ts';
import type { Assets } from '../assets/asset-store.ts';
import { Background, DEFAULT_GRADIENT } from '../elements/background.ts';
import type { SampledFrame } from '../engine/engine.ts';
import { classes, useEngine, useFrames, useLayer, type DomProps } from '../engine/engine-context.ts';

type State = ElementState<PropValues<typeof Background.definition.props>>;

const { slots } = Background.definition;

/** The CSS of a state's gradient and image over `color`. With no state, the default. */
function paintOf(
  state: State | undefined,
  color: string,
  sourceOf: (url: string) => string | undefined,
): string {
  if (!state) return DEFAULT_GRADIENT;
  const { gradient, imageUrl } = state.props;
  const image = imageUrl === undefined ? undefined : sourceOf(imageUrl);
  return [gradient, image && `url(${JSON.stringify(image)}) center / cover`, color]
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

function stateIn(segment: Segment | undefined): State | undefined {
  const state = segment?.states.get('background');
  return state?.definition === Background.definition ? (state as unknown as State) : undefined;
}

function cssColor(values: Frame['values'], at: number): string {
  const alpha = Math.round(clamp01(values[at + 3]!) * 255);
  return readHexColor(values, at) + alpha.toString(16).padStart(2, '0');
}

/** What the layer shows of a scene at rest, as CSS, with its image at the URL that the story gives. */
export function restingBackgroundOf({ timeline, frame }: SampledFrame): {
  background: string;
  opacity: number;
} {
  const state = stateIn(timeline.segments[frame.sceneIndex]);
  const color = state ? cssColor(frame.values, state.offset + slots.color) : '';
  const opacity = state ? frame.values[state.offset + slots.opacity]! : 1;
  return { background: paintOf(state, color, (url) => url), opacity };
}

/** Paints two sheets with the backgrounds of a segment's two scenes. CSS is built only when it would differ. */
class Backdrop {
  readonly #sourceOf: (url: string) => string | undefined;
  readonly #color = new Float64Array(4);
  #segment: Segment | undefined;
  #from: State | undefined;
  #to: State | undefined;
  #before = '';
  #after = '';

  constructor(assets: Assets) {
    this.#sourceOf = (url) => assets.get(url, backdropLoader)?.src;
  }

  /** An image may have arrived. */
  readonly forget = (): void => {
    this.#segment = undefined;
  };

  draw(sheets: Element, { timeline: { segments }, frame }: SampledFrame): void {
    const { sceneIndex, values } = frame;
    const segment = segments[sceneIndex];
    const isNew = !segment || segment !== this.#segment;
    if (isNew) {
      this.#segment = segment;
      this.#from = stateIn(segment);
      this.#to = stateIn(segments[sceneIndex + 1] ?? segment);
    }
    const from = this.#from;
    const to = this.#to;
    const at = (from ?? to)?.offset;
    if ((at !== undefined && this.#takeColor(values, at + slots.color)) || isNew) {
      const color = at === undefined ? '' : cssColor(values, at + slots.color);
      this.#before = paintOf(from, color, this.#sourceOf);
      const after = paintOf(to, color, this.#sourceOf);
      this.#after = after === this.#before ? '' : after;
    }
    const weight = this.#after ? clamp01(mixOf(frame, from ?? to)) : 0;
    const under = from ? values[from.offset + slots.opacity]! : 1;
    const over = to ? values[to.offset + slots.opacity]! : 1;
    paint(sheets.firstElementChild!, this.#before, under * (1 - weight));
    paint(sheets.lastElementChild!, weight > 0 ? this.#after : '', over * weight);
  }

  /** Returns whether it differs from the last. */
  #takeColor(values: Frame['values'], at: number): boolean {
    let changed = false;
    for (let part = 0; part < 4; part++) {
      changed ||= this.#color[part] !== values[at + part];
      this.#color[part] = values[at + part]!;
    }
    return changed;
  }
}

/** The back layer: the `Background` setting, as DOM. */
export function BackgroundLayer({ className, style }: DomProps): ReactNode {
  const engine = useEngine('BackgroundLayer');
  const layer = useLayer(engine, 'background');
  const sheets = useRef<HTMLDivElement>(null);
  const backdrop = useMemo(() => new Backdrop(engine.assets), [engine]);
  const draw = useCallback((sampled: SampledFrame) => backdrop.draw(sheets.current!, sampled), [backdrop]);
  useLayoutEffect(() => engine.assets.changed.subscribe(backdrop.forget), [engine, backdrop]);
  useFrames(engine, draw);

  // Adding the two sheets, in isolation, crossfades them exactly even where they are translucent.
  return (
    <div ref={layer} className={classes('sw-layer sw-background', className)} style={style}>
      <div ref={sheets} className="sw-layer" style={{ isolation: 'isolate' }}>
        <div className="sw-layer" style={{ background: DEFAULT_GRADIENT }} />
        <div className="sw-layer" style={{ mixBlendMode: 'plus-lighter', display: 'none' }} />
      </div>
    </div>
  );
}
