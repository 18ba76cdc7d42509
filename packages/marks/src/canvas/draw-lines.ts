import { mixDots } from '../geometry/mix-dots.ts';
import { areaOutline } from '../geometry/outline.ts';
import { isStroked } from '../geometry/stroked-heads.ts';
import {
  cornersOf,
  emptyTracedPath,
  GLOW_REACH,
  strokesOf,
  tracePath,
  type Head,
} from '../geometry/trace-path.ts';
import type { AreaMark, DotsMark, Flow, PathMark } from '../marks.ts';
import { fade } from '../paint.ts';
import { cssOf, pathThrough, setStroke, type Pen } from './pen.ts';

/** Light that falls off is drawn as this many strokes, one on another. */
const GLOW_LAYERS = 4;
const PULSE_LAYERS = 8;

const trace = emptyTracedPath();

function drawHead(pen: Pen, head: Head, { stroke, width }: PathMark): void {
  const { context, space } = pen;
  const { kind, x, y, dx, dy, size } = head;
  if (kind === 'none') return;
  if (isStroked(kind)) {
    setStroke(pen, stroke, width * space.unit);
    for (const points of strokesOf(head, kind, width)) context.stroke(pathThrough(pen, points));
    return;
  }
  context.fillStyle = cssOf(stroke);
  if (kind !== 'circle') return context.fill(pathThrough(pen, cornersOf(head, kind)));
  const radius = size / 2;
  context.beginPath();
  context.arc(space.x(x - dx * radius), space.y(y - dy * radius), radius * space.unit, 0, 2 * Math.PI);
  context.fill();
}

function drawGlow(pen: Pen, line: Path2D, { stroke, width, glow = 0 }: PathMark): void {
  for (let layer = 0; layer < GLOW_LAYERS; layer++) {
    // Each layer reaches to where the haze has fallen to its share.
    const reach = (0.5 + GLOW_REACH) * (1 - ((layer + 0.5) / GLOW_LAYERS) ** 0.4 * 0.85);
    setStroke(pen, fade(stroke, (glow * 0.28) / GLOW_LAYERS), 2 * reach * width * pen.space.unit);
    pen.context.stroke(line);
  }
}

/** Pulses are dashes that move with the clock. Their heads coincide and their lengths differ, so each has a tail. */
function drawPulses(pen: Pen, line: Path2D, width: number, flow: Flow, length: number): void {
  const { context, space, clock } = pen;
  const { unit } = space;
  const { spacing, color, direction } = flow;
  const tail = Math.min(spacing * 0.45, width * 18);
  const travelled = clock * flow.speed - width;
  for (let layer = 0; layer < PULSE_LAYERS; layer++) {
    const dash = tail * (1 - ((layer + 0.5) / PULSE_LAYERS) ** 0.625);
    const strokes = [{ alpha: 1 / (PULSE_LAYERS - layer), breadth: 1 + (0.5 * layer) / PULSE_LAYERS }];
    // The haze round its head.
    if (layer >= PULSE_LAYERS / 2) strokes.unshift({ alpha: 0.05, breadth: 7 - (5 * layer) / PULSE_LAYERS });
    for (const { alpha, breadth } of strokes) {
      setStroke(pen, fade(color, alpha), width * breadth * unit);
      context.setLineDash([dash * unit, (spacing - dash) * unit]);
      if (direction !== 'backward') {
        context.lineDashOffset = ((dash - travelled) % spacing) * unit;
        context.stroke(line);
      }
      if (direction !== 'forward') {
        context.lineDashOffset = ((travelled - length) % spacing) * unit;
        context.stroke(line);
      }
    }
  }
  context.lineDashOffset = 0;
}

export function drawPath(pen: Pen, path: PathMark): void {
  const { context, space, pixelRatio } = pen;
  const { width, flow, glow = 0 } = path;
  if (!(width > 0)) return;
  const { line, start, end } = tracePath(path, space.unit * pixelRatio, trace);
  const { length } = line;
  line.trim(start.inset, end.inset);
  const drawn = pathThrough(pen, line.toArray());
  if (glow > 0) drawGlow(pen, drawn, path);
  setStroke(pen, path.stroke, width * space.unit, path.style);
  context.stroke(drawn);
  if (flow && flow.spacing > 0) drawPulses(pen, drawn, width, flow, length);
  drawHead(pen, start, path);
  drawHead(pen, end, path);
}

export function drawArea(pen: Pen, area: AreaMark): void {
  pen.context.fillStyle = cssOf(area.fill);
  pen.context.fill(pathThrough(pen, areaOutline(area)));
}

/** Each is filled by itself, so that translucent dots darken where they crowd. */
export function drawDots({ context, space }: Pen, mark: DotsMark): void {
  const { points, fills } = mixDots(mark);
  let paint: number | undefined;
  for (let index = 0, at = 0; at < points.length; index++, at += 3) {
    const radius = points[at + 2]! * space.unit;
    if (!(radius > 0)) continue;
    if (fills[index] !== paint) context.fillStyle = cssOf((paint = fills[index]!));
    context.beginPath();
    context.arc(space.x(points[at]!), space.y(points[at + 1]!), radius, 0, 2 * Math.PI);
    context.fill();
  }
}
