import { Clipper, FillRule, type Path64, type Paths64 } from 'clipper2-ts';
import type { Font, Glyph } from 'fontkit/core';
import { ShapePath } from 'three';
import type { TextStyle } from './extrusion.ts';
import { GRID, toGrid } from './regions.ts';
import { linesOf } from './text-problems.ts';

const STEPS_PER_CURVE = 12;
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

/** As in CSS, letters that are spaced apart are not joined into ligatures. */
const UNJOINED = { liga: false, clig: false };

const moved = (outline: Path64, right: number, up: number): Path64 =>
  outline.map(({ x, y }) => ({ x: x + Math.round(right), y: y + Math.round(up) }));

function outlineGlyph({ path: { commands } }: Glyph, scale: number): Paths64 {
  const path = new ShapePath();
  for (const { command, args } of commands)
    if (command !== 'closePath') path[command](...(args as [number, number, number, number, number, number]));
  const loops = path.subPaths.map((loop) => toGrid(loop.getPoints(STEPS_PER_CURVE), scale));
  // The strokes of a variable font overlap, and formats differ in which way an outline runs.
  return Clipper.union(loops, FillRule.NonZero);
}

/** The outlines of a text, with the font's kerning and ligatures. An em is `GRID` long, and y is up. */
export function outlineText(font: Font, style: TextStyle): Paths64 {
  const { align = 'center', letterSpacing = 0, lineHeight = 1.1 } = style;
  const scale = GRID / font.unitsPerEm;
  const spacing = letterSpacing * GRID;
  return linesOf(style.text).flatMap((line, row) => {
    const { glyphs, positions } = font.layout(line, letterSpacing === 0 ? {} : { ...UNJOINED });
    let pen = 0;
    const outlines = glyphs.flatMap((glyph, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index]!;
      const left = pen + xOffset * scale;
      if (xAdvance !== 0) pen += xAdvance * scale + spacing;
      // Glyph 0 is the box that stands for a missing one.
      if (glyph.id === 0) return [];
      return outlineGlyph(glyph, scale).map((outline) => moved(outline, left, yOffset * scale));
    });
    return outlines.map((outline) =>
      moved(outline, (spacing - pen) * ALIGNMENTS[align], -row * lineHeight * GRID),
    );
  });
}
