import type { ElementDefinition } from '../define-element.ts';
import { regionProps } from '../kinds/numeric.ts';
import type { Container, ElementNode, Props } from '../story.ts';
import type { Reading } from './read-props.ts';

type Region = Readonly<Record<keyof typeof regionProps, number>>;

/** A `View`, as its children see it. Its regions are in the viewport's own terms. */
export interface OuterView extends Container {
  /** Its id and those of the views around it, each followed by a slash. */
  readonly idPrefix: string;
  timing: Container['timing'];
  readonly region: Region;
  readonly enter: Region | undefined;
  readonly exit: Region | undefined;
  readonly placing: Placing;
}

const REGION = Object.keys(regionProps);

/** Whether an element takes its region from the view that it stands in. One that does not is reported. */
function takesRegion(definition: ElementDefinition, authored: Props, reading: Reading): boolean {
  const hasRegion = REGION.every((name) => name in definition.props);
  if (hasRegion && authored.position === undefined) return true;
  reading.report({
    code: 'no-region',
    severity: 'warning',
    message: `it has ${hasRegion ? 'a position' : 'no region'}, so the View does not place it.`,
    fix: hasRegion
      ? 'Remove its position.'
      : `Move it out of the View${definition.parents.includes('Group') ? ', or put it in a <Group>, which is fitted to the View' : ''}.`,
  });
  return false;
}

/** The props as written, with the whole of the view for any side that they leave out. */
function withRegion(authored: Props): Props {
  const { x = 0, y = 0, w = 1, h = 1 } = authored;
  return { ...authored, x, y, w, h };
}

/** `values`, with those sides of a region that it has turned from fractions of `outer` to fractions of the viewport. */
function toViewport(values: Props, outer: Region): Props {
  const { x, y, w, h } = values as Partial<Region>;
  return {
    ...values,
    ...(x !== undefined && { x: outer.x + x * outer.w }),
    ...(y !== undefined && { y: outer.y + y * outer.h }),
    ...(w !== undefined && { w: w * outer.w }),
    ...(h !== undefined && { h: h * outer.h }),
  };
}

type Movements = Pick<ElementNode, 'enter' | 'exit' | 'via' | 'hover'>;

/** The other states of a view's child in the viewport's terms. It comes and goes with the view. `props` are its own. */
function movementsInView(own: Movements, props: Props, view: OuterView): Movements {
  const { x, y, w, h } = props;
  const away = (side: 'enter' | 'exit') =>
    view[side]
      ? toViewport({ x, y, w, h, ...own[side] }, view[side])
      : own[side] && toViewport(own[side], view.region);
  return {
    enter: away('enter'),
    exit: away('exit'),
    via: own.via?.map((state) => toViewport(state, view.region)),
    hover: own.hover && toViewport(own.hover, view.region),
  };
}

/** A `View` has no state of its own that could pass through anything, or be pointed at. */
function reportUnusedOnView({ via, hover }: ElementNode, reading: Reading): void {
  for (const [name, given] of Object.entries({ via, hover })) {
    if (!given) continue;
    const message = `${name} has no effect on a View.`;
    reading.report({
      code: 'unused-prop',
      severity: 'warning',
      message,
      fix: 'Put it on the elements inside.',
    });
  }
}

/** What a valid `View` gives its children. */
function outerViewOf(view: ElementNode, outer: OuterView | undefined, reading: Reading): OuterView {
  reportUnusedOnView(view, reading);
  const { id, props, enter, exit, timing, stagger, within } = view;
  const region = props as Region;
  return {
    idPrefix: id === undefined ? (outer?.idPrefix ?? '') : `${id}/`,
    region,
    enter: enter && { ...region, ...enter },
    exit: exit && { ...region, ...exit },
    timing,
    stagger,
    within,
    placing,
  };
}

/** How a `View` places its children. Its definition carries this, so that a page with no `View` is spared the code. */
export interface Placing {
  readonly takesRegion: typeof takesRegion;
  readonly withRegion: typeof withRegion;
  readonly toViewport: typeof toViewport;
  readonly movementsInView: typeof movementsInView;
  readonly outerViewOf: typeof outerViewOf;
}

export const placing: Placing = { takesRegion, withRegion, toViewport, movementsInView, outerViewOf };
