/** The longer side that an SVG with no size of its own is given, in pixels. */
const SIDE = 1024;

const isLength = (value: string | null): boolean => value !== null && /^\s*[\d.]+[^%]*$/.test(value);

/**
 * Gives an SVG that has only a `viewBox` a size in its proportions. Without one, browsers disagree on how large it
 * is, and WebGL takes it as empty. Any other file is returned as it is.
 */
export function sizeSvg(data: ArrayBuffer): ArrayBuffer | string {
  const document = new DOMParser().parseFromString(new TextDecoder().decode(data), 'image/svg+xml');
  const svg = document.documentElement;
  if (!(svg instanceof SVGSVGElement) || document.querySelector('parsererror')) return data;
  if (isLength(svg.getAttribute('width')) && isLength(svg.getAttribute('height'))) return data;
  const [, , width = 0, height = 0] = (svg.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(width > 0 && height > 0)) return data;
  const scale = SIDE / Math.max(width, height);
  svg.setAttribute('width', String(width * scale));
  svg.setAttribute('height', String(height * scale));
  return new XMLSerializer().serializeToString(svg);
}
