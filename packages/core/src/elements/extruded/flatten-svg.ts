import { CSS_TRANSFORM, inlineStyles } from './svg-styles.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** Counted with each `use` written out. */
const MAX_ELEMENTS = 5000;

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch']);
const SHAPES = new Set(['path', 'rect', 'circle', 'ellipse', 'polygon', 'polyline', 'line']);
const UNSUPPORTED = new Set(['text', 'image', 'foreignObject']);
const ACROSS = /^([cr]?x[12]?|width)$/;
const DOWN = /^([cr]?y[12]?|height)$/;
/** Neither across nor down, so a percentage is of the drawing's mean side. */
const OBLIQUE = /^(r|stroke-width)$/;

/** Marks the first child of a group, whose shapes clip the group's other children. */
export const CLIP = 'data-clip';

/** The element that `#id` or `url(#id)` names. */
export function referredTo(root: Element, reference: string | null | undefined): Element | null {
  const id = /#([^"')\s]+)/.exec(reference ?? '')?.[1];
  return id === undefined ? null : root.ownerDocument.getElementById(id);
}

export const hrefOf = (element: Element): string | null =>
  element.getAttribute('href') ?? element.getAttributeNS('http://www.w3.org/1999/xlink', 'href');

const viewBoxOf = (element: Element): number[] =>
  element
    .getAttribute('viewBox')
    ?.trim()
    .split(/[\s,]+/)
    .map(Number) ?? [];

/** An attribute's value, with a length in percent worked out: three's loader would take `100%` as 100. */
function withoutPercent({ name, value }: Attr, element: Element): string {
  const drawing = value.endsWith('%') && element.closest('svg');
  if (!drawing) return value;
  const own = (side: string) => parseFloat(drawing.getAttribute(side) ?? '');
  const [, , width = own('width'), height = own('height')] = viewBoxOf(drawing);
  const mean = Math.hypot(width, height) / Math.SQRT2;
  const whole = ACROSS.test(name) ? width : DOWN.test(name) ? height : OBLIQUE.test(name) && mean;
  return whole ? String((whole * parseFloat(value)) / 100) : value;
}

/** A `switch` draws only its first child that needs no extension. */
function drawnChildren({ localName, children }: Element): Element[] {
  if (localName !== 'switch') return [...children];
  const isChoice = (child: Element) =>
    !/^(title|desc|metadata)$/.test(child.localName) && !child.hasAttribute('requiredExtensions');
  return [...children].filter(isChoice).slice(0, 1);
}

/** Puts a `use` or an inner `svg` at its `x` and `y`, and fits a `viewBox` into its size. */
function placementOf(outer: Element, inner: Element): string {
  const read = (name: string) => Number(outer.getAttribute(name)?.replace('px', '')) || 0;
  const move = `translate(${read('x')} ${read('y')})`;
  const [x = 0, y = 0, width, height] = viewBoxOf(inner);
  if (!width || !height || !read('width') || !read('height')) return move;
  const scale = Math.min(read('width') / width, read('height') / height);
  const centre = `translate(${read('width') / 2} ${read('height') / 2})`;
  return `${move} ${centre} scale(${scale}) translate(${-x - width / 2} ${-y - height / 2})`;
}

/**
 * A copy of a drawing in only groups and shapes, which is as much of SVG as three's loader reads rightly.
 * Paints are kept from it, as `data-fill` and `data-stroke`, since it knows few of CSS's colours.
 * `leftOut` names what could not be kept.
 */
export function flattenSvg(root: Element): { markup: string; leftOut: string[] } {
  const leftOut = new Set<string>();
  let count = 0;

  function create(name: string, source?: Element, ...children: Element[]): Element {
    if (++count > MAX_ELEMENTS) throw new Error(`it has more than ${MAX_ELEMENTS} elements`);
    const element = root.ownerDocument.createElementNS(SVG, name);
    for (const attribute of source?.attributes ?? []) {
      const { name, value } = attribute;
      if (/:|^(id|class|style|filter|xmlns)$/.test(name) || value === 'inherit') continue;
      const isPaint = name === 'fill' || name === 'stroke';
      if (isPaint && value.startsWith('url') && referredTo(root, value)?.localName === 'pattern')
        leftOut.add('a pattern');
      element.setAttribute(isPaint ? `data-${name}` : name, withoutPercent(attribute, source!));
    }
    element.append(...children);
    return element;
  }

  function transformed(transform: string | null, ...children: Element[]): Element {
    const group = create('g', undefined, ...children);
    if (transform) group.setAttribute('transform', transform);
    return group;
  }

  function copyOf(source: Element, above: readonly Element[]): Element | undefined {
    const name = source.localName;
    const inside = (parent: Element) =>
      drawnChildren(parent).flatMap((child) => copy(child, [...above, source]));
    if (SHAPES.has(name)) return create(name, source);
    if (name === 'svg' && source !== root)
      return create('g', source, transformed(placementOf(source, source), ...inside(source)));
    if (CONTAINERS.has(name)) return create('g', source, ...inside(source));
    if (UNSUPPORTED.has(name)) leftOut.add(`<${name}>`);
    if (name !== 'use') return undefined;
    const used = referredTo(root, hrefOf(source));
    if (!used) return void leftOut.add('a <use> of something that is not in the file');
    const contents =
      used.localName === 'symbol' ? [create('g', used, ...inside(used))] : copy(used, [...above, source]);
    return create('g', source, transformed(placementOf(source, used), ...contents));
  }

  function copy(source: Element, above: readonly Element[]): Element[] {
    if (above.includes(source)) throw new Error('part of it refers to itself');
    const element = source.getAttribute('display') === 'none' ? undefined : copyOf(source, above);
    if (!element) return [];
    if (/\(/.test(source.getAttribute(CSS_TRANSFORM) ?? '')) leftOut.add('a transform written in CSS');
    if (referredTo(root, source.getAttribute('mask'))) leftOut.add('a mask');
    if (/[1-9]/.test(source.getAttribute('stroke-dasharray') ?? '')) leftOut.add('the gaps of a dashed line');
    const clipPath = referredTo(root, source.getAttribute('clip-path'));
    if (!clipPath) return [element];
    if (clipPath.getAttribute('clipPathUnits') === 'objectBoundingBox') {
      leftOut.add('a clip path in objectBoundingBox units');
      return [element];
    }
    const shapes = [...clipPath.children].flatMap((child) => copy(child, [...above, source]));
    const clip = transformed(clipPath.getAttribute('transform'), ...shapes);
    clip.setAttribute(CLIP, '');
    element.removeAttribute('transform');
    return [transformed(source.getAttribute('transform'), clip, element)];
  }

  inlineStyles(root);
  const flat = create('svg', undefined, ...copy(root, []));
  return { markup: new XMLSerializer().serializeToString(flat), leftOut: [...leftOut] };
}
