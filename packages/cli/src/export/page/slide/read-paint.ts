import type { Box, Color, Line, PanelItem } from '../../pptx/slide-model.ts';

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;

let swatch: OffscreenCanvasRenderingContext2D | undefined;

/** A computed colour may be in any colour space, and a canvas turns them all to sRGB. */
export function colorOf(css: string, opacity = 1): Color {
  const context = (swatch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);
  function channelsOf(color: string): number[] {
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  }
  // Read apart from its alpha, which would round a faint colour's channels.
  const solid = channelsOf(`rgb(from ${css} r g b / 1)`).slice(0, 3);
  const hex = solid.map((channel) => channel.toString(16).padStart(2, '0')).join('');
  return { hex: hex.toUpperCase(), alpha: (channelsOf(css)[3]! / 255) * opacity };
}

export const pixelsOf = (css: string): number => parseFloat(css) || 0;

export function boxOf(element: Element): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height };
}

export function opacityOf(element: Element | null): number {
  return element ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement) : 1;
}

/** How much the transforms round an element enlarge it. */
export function scaleOf(element: Element | null): number {
  if (!element) return 1;
  const { transform, scale } = getComputedStyle(element);
  return new DOMMatrix(transform).a * (parseFloat(scale) || 1) * scaleOf(element.parentElement);
}

/** Whether it is turned, masked or filtered, which a slide's own text and shapes cannot follow. */
export function hasEffects(style: CSSStyleDeclaration): boolean {
  const { b, c } = new DOMMatrix(style.transform);
  return (
    Math.abs(b) + Math.abs(c) > 1e-3 ||
    pixelsOf(style.rotate) !== 0 ||
    style.backgroundClip === 'text' ||
    style.writingMode !== 'horizontal-tb' ||
    !/^(none|blur\(0px\))$/.test(style.filter)
  );
}

export function bordersOf(style: CSSStyleDeclaration): (Line | undefined)[] {
  return SIDES.map((side) => {
    const width = pixelsOf(style.getPropertyValue(`border-${side}-width`));
    const color = width > 0 ? colorOf(style.getPropertyValue(`border-${side}-color`)) : undefined;
    return color?.alpha ? { width, color } : undefined;
  });
}

export const hasPseudo = (element: Element, pseudo: '::before' | '::after'): boolean =>
  getComputedStyle(element, pseudo).content !== 'none';

/** A shadow with no offset and no blur, which serves as a border. */
const RING = /^([a-z]+\([^)]*\)) 0px 0px 0px ([\d.]+)px( inset)?$/;

/** What an element paints besides its content: nothing, a plain panel, or something that takes a picture. */
export function paintOf(element: Element, style: CSSStyleDeclaration): PanelItem | 'ornate' | undefined {
  // A list item's `::before` is its bullet.
  const isAdorned =
    hasPseudo(element, '::after') || (element.localName !== 'li' && hasPseudo(element, '::before'));
  const ring = RING.exec(style.boxShadow);
  if (isAdorned || style.backgroundImage !== 'none' || (style.boxShadow !== 'none' && !ring)) return 'ornate';
  const borders = bordersOf(style);
  const isEven = new Set(borders.map((line) => JSON.stringify(line))).size === 1;
  const outline = borders[0] ?? (ring ? { color: colorOf(ring[1]!), width: Number(ring[2]) } : undefined);
  if (isEven && !outline && style.backgroundColor === 'rgba(0, 0, 0, 0)') return undefined;
  const isPlain = /^[\d.]+px$/.test(style.borderRadius) && /^(none|solid)$/.test(style.borderStyle);
  if (!isEven || !isPlain) return 'ornate';
  const fill = colorOf(style.backgroundColor, opacityOf(element));
  return {
    kind: 'panel',
    box: boxOf(element),
    fill,
    outline,
    radius: pixelsOf(style.borderRadius) * scaleOf(element),
  };
}
