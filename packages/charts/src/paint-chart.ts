import type { ElementState, LiveElement } from '@scenewright/core';
import { inFontOf, themeOn, type Drawing, type PaintContext, type Painter } from '@scenewright/marks';
import { enterLayout, exitLayout } from './blend/enter-and-exit.ts';
import { loadedBlend } from './blend/load-blends.ts';
import { plotOf } from './expand-chart.ts';
import { hoverGuides } from './interact/hover-guides.ts';
import type { LayoutEaser } from './interact/layout-easer.ts';
import { itemsOf } from './layout-to-items.ts';
import { brushOf } from './layout/brush.ts';
import { layOutChart } from './layout/lay-out-chart.ts';
import type { Layout, RestingLayout } from './layout/layout.ts';
import { INITIAL_VIEWER_STATE, type ViewerState } from './plot/emphasis.ts';
import type { Plot } from './plot/plot.ts';
import { getOrCreate } from './get-or-create.ts';

/** What a chart's overlay tells its painter. */
export interface ChartInput {
  readonly viewerState: ViewerState;
  /** The datum under the pointer or the keyboard's cursor. */
  readonly hover: { readonly plot: Plot; readonly datum: number } | undefined;
  readonly easer: LayoutEaser;
}

type Context = PaintContext<ChartInput>;

const NOTHING: Drawing = { bounds: { x: 0, y: 0, width: 1, height: 1 }, items: [] };

const latestLayouts = new WeakMap<
  Plot,
  { readonly key: readonly unknown[]; readonly layout: RestingLayout }
>();
const offsets = new WeakMap<readonly LiveElement[], Map<string, number>>();
const stills = new WeakMap<Layout, Drawing>();

/** A chart in one scene, at the size that it has there. */
function layoutOf(
  state: ElementState | undefined,
  { viewport, background, input }: Context,
): RestingLayout | undefined {
  const plot = plotOf(state);
  if (!plot) return undefined;
  const { w, h, theme = themeOn(background) } = plot.spec.chart;
  const viewerState = input?.viewerState ?? INITIAL_VIEWER_STATE;
  const key = [viewport.width, viewport.height, theme, viewerState];
  const latest = latestLayouts.get(plot);
  if (latest?.key.every((part, index) => part === key[index])) return latest.layout;
  const size = { width: Math.max(w * viewport.width, 1), height: Math.max(h * viewport.height, 1) };
  const layout = inFontOf(theme, () => layOutChart(plot, { size, viewport, theme, viewerState }));
  latestLayouts.set(plot, { key, layout });
  return layout;
}

function presenceReader({
  element,
  children,
  frame,
}: Context): ((id: string) => number | undefined) | undefined {
  if (children.length === 0) return undefined;
  const byId = getOrCreate(
    offsets,
    children,
    () => new Map(children.map(({ id, offset }) => [id.slice(element.id.length + 1), offset])),
  );
  return (id) => frame.values[byId.get(id) ?? -1];
}

function storyLayout(from: Layout | undefined, to: Layout | undefined, context: Context): Layout {
  const { frame, element } = context;
  const presenceOf = presenceReader(context);
  if (from && to)
    return from === to || frame.sceneProgress === 0
      ? from
      : loadedBlend()!(from, to, { mix: frame.mix, presenceOf });
  const mix = frame.values[element.offset]!;
  if (mix >= 1) return (from ?? to)!;
  return to ? enterLayout(to, { mix, presenceOf }) : exitLayout(from!, { mix, presenceOf });
}

/** Gives a chart's marks: its two scenes blended by the story, and eased towards what the viewer has done. */
export const paintChart: Painter<ChartInput> = (context) => {
  const { element, frame, input } = context;
  const from = layoutOf(element.from, context);
  const to = from && frame.sceneProgress === 0 ? from : layoutOf(element.to, context);
  const nearest = frame.mix < 0.5 ? (from ?? to) : (to ?? from);
  if (!nearest) return NOTHING;

  const told = storyLayout(from, to, context);
  const layout = input ? input.easer.follow(told, nearest, input.viewerState, frame.progress) : told;
  const { plot, area, scales, style } = nearest;
  const extras = input
    ? [...brushOf(plot, input.viewerState, area, scales, style), ...hoverGuides(nearest, input.hover)]
    : [];
  const draw = (): Drawing => ({
    bounds: { x: 0, y: 0, ...layout.size },
    items: itemsOf(element.id, layout, extras),
    backdrop: layout.backdrop,
  });
  return extras.length > 0 ? draw() : getOrCreate(stills, layout, draw);
};
