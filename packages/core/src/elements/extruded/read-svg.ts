import type { Problem } from '@scenewright/compiler';
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts';
import { Box2, Color, Vector2, type ShapePath } from 'three';
import { SVGLoader } from 'three/addons/loaders/SVGLoader.js';
import { extrude, type Layer } from './extrude.ts';
import type { Extrusion } from './extrusion.ts';
import { CLIP, flattenSvg } from './flatten-svg.ts';
import { GRID, regionsOf, toGrid } from './regions.ts';
import { paintOf, paintOrderOf } from './svg-paint.ts';

const STEPS_PER_CURVE = 24;
const MAX_CURVES = 20_000;
/** Each is a draw call. */
const MAX_COLORS = 32;

const JOINS: Record<string, JoinType> = { round: JoinType.Round, bevel: JoinType.Bevel };
const CAPS: Record<string, EndType> = { round: EndType.Round, square: EndType.Square };

/** What three's loader notes on each path. */
interface Notes {
  readonly node: Element;
  readonly style: Partial<Record<'fillRule' | 'visibility', string>> &
    Record<'strokeLineJoin' | 'strokeLineCap', string> &
    Record<'strokeWidth' | 'strokeMiterLimit', number>;
}

type Painted = [color: number | undefined, area: Paths64];

const notesOf = (path: ShapePath): Notes => path.userData as unknown as Notes;

function parse(data: ArrayBuffer): Element {
  const [first, second] = new Uint8Array(data);
  const encoding = first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
  let text = new TextDecoder(encoding).decode(data).trim();
  // As it is when copied out of a page.
  if (!/\sxmlns\s*=/.test(text))
    text = text.replace(/<svg(?=[\s>])/, '<svg xmlns="http://www.w3.org/2000/svg"');
  if (!text.includes('xmlns:xlink'))
    text = text.replace(/<svg(?=[\s>])/, '<svg xmlns:xlink="http://www.w3.org/1999/xlink"');
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  if (root.localName !== 'svg' || root.querySelector('parsererror'))
    throw new Error('it is not a well-formed SVG file');
  return root;
}

function fillOf(path: ShapePath, loops: Paths64): Paths64 {
  const { node, style } = notesOf(path);
  const rule = node.closest(`[${CLIP}]`) ? node.getAttribute('clip-rule') : style.fillRule;
  return Clipper.union(loops, rule === 'evenodd' ? FillRule.EvenOdd : FillRule.NonZero);
}

function strokeOf(path: ShapePath, loops: Paths64, scale: number): Paths64 {
  const { node, style } = notesOf(path);
  const { strokeWidth, strokeLineJoin, strokeLineCap, strokeMiterLimit } = style;
  if (strokeWidth === 0) return [];
  return loops.flatMap((loop, index) => {
    const closed = path.subPaths[index]!.autoClose || /^(rect|circle|ellipse)$/.test(node.localName);
    const end = closed ? EndType.Joined : (CAPS[strokeLineCap] ?? EndType.Butt);
    const join = JOINS[strokeLineJoin] ?? JoinType.Miter;
    return Clipper.inflatePaths([loop], (strokeWidth * scale) / 2, join, end, strokeMiterLimit);
  });
}

/** What each path paints, in order, inside the clip paths above it. */
function paintedAreas(root: Element, paths: readonly ShapePath[]): Painted[] {
  const points = paths.map(({ subPaths }) => subPaths.map((loop) => loop.getPoints(STEPS_PER_CURVE)));
  const { x, y } = new Box2().setFromPoints(points.flat(2)).getSize(new Vector2());
  const scale = GRID / (Math.max(x, y) || 1);
  if (!Number.isFinite(x + y)) throw new Error('one of its paths has a number that cannot be read');
  const clips = new Map<Element, Paths64>();
  const areas: Painted[] = [];
  paths.forEach((path, index) => {
    const { node, style } = notesOf(path);
    const loops = points[index]!.map((loop) => toGrid(loop, scale, -scale));
    const clipped = node.closest(`[${CLIP}]`)?.parentElement;
    if (clipped) return void clips.set(clipped, [...(clips.get(clipped) ?? []), ...fillOf(path, loops)]);
    if (style.visibility === 'hidden') return;
    for (const kind of paintOrderOf(node)) {
      const { color, opacity } = paintOf(root, node, kind);
      if (opacity <= 0) continue;
      let area = kind === 'fill' ? fillOf(path, loops) : strokeOf(path, loops, scale);
      for (let above = node.parentElement; above; above = above.parentElement)
        if (clips.has(above)) area = Clipper.intersect(area, clips.get(above)!, FillRule.NonZero);
      // As a solid, a faint gloss or shade would hide what it lies on, so it goes underneath.
      if (opacity < 0.5) areas.unshift([color?.getHex(), area]);
      else areas.push([color?.getHex(), area]);
    }
  });
  return areas;
}

/** One layer for each colour. Later paint is cut out of earlier, so that no two faces share a place. */
function layersOf(areas: readonly Painted[]): Layer[] {
  const runs: Painted[] = [];
  for (const [color, area] of areas) {
    const last = runs.at(-1);
    if (last && last[0] === color) last[1].push(...area);
    else runs.push([color, [...area]]);
  }
  if (new Set(runs.map(([color]) => color)).size > MAX_COLORS)
    throw new Error(`it has more than ${MAX_COLORS} colours`);
  const shown = new Map<number | undefined, Paths64>();
  let covered: Paths64 = [];
  for (const [color, area] of runs.reverse()) {
    shown.set(color, [...(shown.get(color) ?? []), ...Clipper.difference(area, covered, FillRule.NonZero)]);
    covered = Clipper.union(covered, area, FillRule.NonZero);
  }
  return [...shown].map(([color, area]) => ({
    regions: regionsOf(area),
    color: color === undefined ? undefined : new Color(color),
  }));
}

/** The fills and strokes of an SVG file, as solids. Nothing in the file is run, fetched or put into the page. */
export function readSvg(data: ArrayBuffer): Extrusion {
  const root = parse(data);
  const { markup, leftOut } = flattenSvg(root);
  const { paths } = new SVGLoader().parse(markup);
  const curves = paths
    .flatMap(({ subPaths }) => subPaths)
    .reduce((sum, { curves }) => sum + curves.length, 0);
  if (curves > MAX_CURVES) throw new Error(`it has more than ${MAX_CURVES} curves`);
  const names = leftOut.join(' and ');
  const problem: Problem = {
    code: 'svg-left-out',
    severity: 'warning',
    message: `Its file has ${names}, which a Shape leaves out.`,
    fix: 'Convert it to outlines in a drawing program, and export the file again.',
  };
  const extrusion = extrude(layersOf(paintedAreas(root, paths)), 'longer side', names ? [problem] : []);
  if (extrusion.parts.length === 0)
    throw new Error(`it has no filled or stroked shape${names && `, only ${names}`}`);
  return extrusion;
}
