import { color, INVALID, readLinearColor } from '@scenewright/compiler';
import { Color } from 'three';
import { hrefOf, referredTo } from './flatten-svg.ts';

/** What a fill or a stroke comes to in a solid, which has one colour. */
export interface Paint {
  /** `undefined` for `currentColor`, a pattern, or anything else that the file alone does not settle. */
  readonly color: Color | undefined;
  readonly opacity: number;
}

const cssColor = color({ about: 'Any colour of CSS.', required: true });

function readColor(css: string | null | undefined): Paint {
  const parsed = cssColor.parse(css);
  if (parsed === INVALID) return { color: undefined, opacity: 1 };
  const [values, linear] = [new Float64Array(cssColor.codec!.width), new Color()];
  cssColor.codec!.encode(parsed, values, 0);
  return { opacity: readLinearColor(values, 0, linear), color: linear };
}

function readOpacity(element: Element, name: string): number {
  const written = element.getAttribute(name) ?? '1';
  const opacity = parseFloat(written) / (written.endsWith('%') ? 100 : 1);
  return Number.isNaN(opacity) ? 1 : opacity;
}

/** Its middle stop, at the opacity of its faintest. */
function readGradient(root: Element, reference: string): Paint {
  const gradient = referredTo(root, reference);
  const source = gradient?.firstElementChild ? gradient : gradient && referredTo(root, hrefOf(gradient));
  const stops = [...(source?.querySelectorAll('stop') ?? [])];
  const opacities = stops.map((stop) => readOpacity(stop, 'stop-opacity'));
  return {
    color: readColor(stops[stops.length >> 1]?.getAttribute('stop-color')).color,
    // One that fades to nothing is still paint.
    opacity: opacities.reduce((least, opacity) => Math.min(least, Math.max(opacity, 0.01)), 1),
  };
}

/** SVG's black in a file with colours. One with none, such as an icon, takes the element's colour. */
function defaultFill({ ownerDocument }: Element): string {
  const painted = (name: string) => `[${name}]:not([${name}="none"], [${name}="currentColor" i])`;
  return ownerDocument.querySelector(`${painted('data-fill')}, ${painted('data-stroke')}`)
    ? 'black'
    : 'currentColor';
}

/** The paint of a shape in the copy that `flattenSvg` made of `root`. */
export function paintOf(root: Element, shape: Element, kind: 'fill' | 'stroke'): Paint {
  const inherited = (name: string) => shape.closest(`[${name}]`)?.getAttribute(name);
  const written = inherited(`data-${kind}`) ?? (kind === 'fill' ? defaultFill(shape) : 'none');
  if (written === 'none') return { color: undefined, opacity: 0 };
  const paint = written.startsWith('url')
    ? readGradient(root, written)
    : readColor(/^currentcolor$/i.test(written) ? inherited('color') : written);
  let opacity = paint.opacity * readOpacity(shape.closest(`[${kind}-opacity]`) ?? shape, `${kind}-opacity`);
  for (let above: Element | null = shape; above; above = above.parentElement)
    opacity *= readOpacity(above, 'opacity');
  return { color: paint.color, opacity };
}

/** A shape's paints, the lower first. */
export function paintOrderOf(shape: Element): readonly ('fill' | 'stroke')[] {
  const order = shape.closest('[paint-order]')?.getAttribute('paint-order') ?? '';
  return /fill|stroke/.exec(order)?.[0] === 'stroke' ? ['stroke', 'fill'] : ['fill', 'stroke'];
}
