import { detailOf, outlineOf } from '../geometry/outline.ts';
import type { ArcMark, BoxMark, Halo } from '../marks.ts';
import { alphaOf, fade, type Paint } from '../paint.ts';
import { arcOutline, innerLines } from '../svg/solids-to-svg.ts';
import { cssOf, pathThrough, setStroke, type Pen } from './pen.ts';

/** Further than any stage is wide, in CSS pixels. */
const OFF_STAGE = 20_000;
/** A halo is its box, grown and blurred by these shares of its radius, and strengthened. They fit the falloff that WebGL gives it. */
const HALO_SPREAD = 0.12;
const HALO_BLUR = 0.52;
const HALO_STRENGTH = 1.3;
/** How much a full bevel lightens the top of a face and darkens its bottom, and the same for its rim. */
const FACE_LIGHT = 0.05;
const RIM_LIGHT = 0.11;

/** A box that is larger on every side by `growth` units of mark space. */
function grown({ x, y, shape, width, height, radius = 0 }: BoxMark, growth: number): BoxMark {
  const size = { width: Math.max(width + 2 * growth, 0), height: Math.max(height + 2 * growth, 0) };
  return { type: 'box', x, y, shape, radius: radius + growth, ...size };
}

function pathAround(pen: Pen, box: BoxMark): Path2D {
  const { space } = pen;
  const { x, y, width, height, shape = 'rectangle' } = box;
  const detail = detailOf(box);
  if (shape === 'circle' || shape === 'oval') {
    const path = new Path2D();
    const [across, down] = shape === 'circle' ? [detail, detail] : [width / 2, height / 2];
    path.ellipse(space.x(x), space.y(y), across * space.unit, down * space.unit, 0, 0, 2 * Math.PI);
    return path;
  }
  if (shape === 'rectangle' || shape === 'pill' || shape === 'subroutine') {
    const path = new Path2D();
    const { unit } = space;
    path.roundRect(
      space.x(x - width / 2),
      space.y(y - height / 2),
      width * unit,
      height * unit,
      detail * unit,
    );
    return path;
  }
  const path = pathThrough(pen, outlineOf(box), x, y);
  path.closePath();
  return path;
}

/** A canvas blurs only shadows, so the shape that casts it is drawn off the stage. */
function drawHalo(pen: Pen, box: BoxMark, halo: Halo | undefined): void {
  if (!halo || !(halo.color & 255) || !(halo.radius > 0)) return;
  const { context, space, pixelRatio } = pen;
  const { color, radius, offset = 0 } = halo;
  context.save();
  if (context.globalAlpha * alphaOf(box.fill ?? 0) < 1) {
    const outside = pathAround(pen, box);
    outside.rect(0, 0, OFF_STAGE, OFF_STAGE);
    context.clip(outside, 'evenodd');
  }
  // A shadow's lengths are in device pixels, whatever the transform.
  context.shadowOffsetX = OFF_STAGE * context.getTransform().a;
  context.shadowBlur = radius * HALO_BLUR * space.unit * pixelRatio;
  context.shadowColor = cssOf(fade(color, HALO_STRENGTH));
  context.fillStyle = '#000';
  context.translate(-OFF_STAGE, offset * space.unit);
  context.fill(pathAround(pen, grown(box, radius * HALO_SPREAD)));
  context.restore();
}

/** A paint taken towards white, or below zero towards black. */
function lit(paint: Paint, light: number): string {
  const part = (shift: number) => {
    const value = (paint >>> shift) & 255;
    return Math.round(value + (light > 0 ? 255 - value : value) * light) << shift;
  };
  return cssOf(part(24) | part(16) | part(8) | (paint & 255));
}

/** A bevelled face is lighter above than below, and more so along its rim. */
function fillOf({ context, space }: Pen, box: BoxMark, fill: Paint): string | CanvasGradient {
  const { y, bevel = 0, strokeWidth = 0 } = box;
  if (bevel === 0) return cssOf(fill);
  const height = box.shape === 'circle' ? 2 * detailOf(box) : box.height;
  const rim = Math.min(Math.min(box.width, height) * 0.07, 3 / space.unit) + strokeWidth;
  const inner = Math.min(rim / height, 0.5);
  const gradient = context.createLinearGradient(0, space.y(y - height / 2), 0, space.y(y + height / 2));
  gradient.addColorStop(0, lit(fill, bevel * (FACE_LIGHT + RIM_LIGHT)));
  gradient.addColorStop(inner, lit(fill, bevel * FACE_LIGHT));
  gradient.addColorStop(0.5, cssOf(fill));
  gradient.addColorStop(1 - inner, lit(fill, -bevel * FACE_LIGHT));
  gradient.addColorStop(1, lit(fill, -bevel * (FACE_LIGHT + RIM_LIGHT)));
  return gradient;
}

export function drawBox(pen: Pen, box: BoxMark): void {
  const { context, space } = pen;
  const { fill, stroke, strokeWidth = 0 } = box;
  if (!(box.width > 0 && box.height > 0) || !Number.isFinite(box.x + box.y + box.width + box.height)) return;
  drawHalo(pen, box, box.shadow);
  drawHalo(pen, box, box.glow);
  if (fill) {
    context.fillStyle = fillOf(pen, box, fill);
    context.fill(pathAround(pen, box));
  }
  if (stroke === undefined || !(strokeWidth > 0)) return;
  setStroke(pen, stroke, strokeWidth * space.unit, box.strokeStyle);
  // The border lies inside the outline.
  const inset = grown(box, -strokeWidth / 2);
  const border = pathAround(pen, inset);
  const lines = innerLines(space, inset);
  if (lines) border.addPath(new Path2D(lines));
  context.stroke(border);
}

export function drawArc({ context, space }: Pen, arc: ArcMark): void {
  if (!arc.fill || !(arc.endAngle > arc.startAngle && arc.outerRadius > arc.innerRadius)) return;
  const { slice, wedge } = arcOutline(space, arc);
  context.save();
  if (wedge) context.clip(new Path2D(wedge));
  context.fillStyle = cssOf(arc.fill);
  context.fill(new Path2D(slice));
  context.restore();
}
