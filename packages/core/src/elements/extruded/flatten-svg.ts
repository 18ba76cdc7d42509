const SVG = 'http://www.w3.org/2000/svg';

/** Counted with each `use` written out. */
const MAX_ELEMENTS = 5000;

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch']);
const SHAPES = new Set(['path', 'rect', 'circle', 'ellipse', 'polygon', 'polyline', 'line']);
const UNSUPPORTED = new Set(['text', 'image']);
const PROPERTIES = [
  ...[
    'fill',
    'fill-rule',
    'fill-opacity',
    'opacity',
    'visibility',
    'display',
    'color',
    'stop-color',
    'stop-opacity',
  ],
  ...['stroke', 'stroke-width', 'stroke-opacity', 'stroke-linejoin', 'stroke-linecap', 'stroke-miterlimit'],
  ...['stroke-dasharray', 'clip-path', 'clip-rule', 'mask'],
];

/** Marks the first child of a group, whose shapes clip the group's other children. */
export const CLIP = 'data-clip';

/** Writes what style sheets and `style` attributes say as plain attributes. Later rules win. */
function inlineStyles(root: Element): void {
  const apply = (element: Element, style: CSSStyleDeclaration) => {
    for (const name of PROPERTIES) {
      const value = style.getPropertyValue(name);
      if (value) element.setAttribute(name, value);
    }
  };
  // A sheet that is made this way follows no `@import`, and is never applied to the page.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([...root.querySelectorAll('style')].map(({ textContent }) => textContent).join('\n'));
  for (const rule of sheet.cssRules) {
    if (!(rule instanceof CSSStyleRule)) continue;
    for (const element of root.ownerDocument.querySelectorAll(rule.selectorText)) apply(element, rule.style);
  }
  const { style } = document.createElement('div');
  for (const element of root.ownerDocument.querySelectorAll('[style]')) {
    style.cssText = element.getAttribute('style')!;
    apply(element, style);
  }
}

/** The element that `#id` or `url(#id)` names. */
export function referredTo(root: Element, reference: string | null | undefined): Element | null {
  const id = /#([^"')\s]+)/.exec(reference ?? '')?.[1];
  return id === undefined ? null : root.ownerDocument.getElementById(id);
}

export const hrefOf = (element: Element): string | null =>
  element.getAttribute('href') ?? element.getAttributeNS('http://www.w3.org/1999/xlink', 'href');

/** Puts a `use` or an inner `svg` at its `x` and `y`, and fits a `viewBox` into its size. */
function placementOf(outer: Element, inner: Element): string {
  const read = (name: string) => Number(outer.getAttribute(name)?.replace('px', '')) || 0;
  const move = `translate(${read('x')} ${read('y')})`;
  const [x = 0, y = 0, width, height] =
    inner
      .getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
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
    for (const { name, value } of source?.attributes ?? [])
      if (!/:|^(id|class|style|filter|xmlns)$/.test(name) && value !== 'inherit')
        element.setAttribute(name === 'fill' || name === 'stroke' ? `data-${name}` : name, value);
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
      [...parent.children].flatMap((child) => copy(child, [...above, source]));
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
