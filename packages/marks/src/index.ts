'use client';

export { allArrowheads, allShapeNames, arrowheads, lineStyles, shapeNames } from './marks.ts';
export type * from './marks.ts';
export { isColor, paintOf, themeProp } from './any-color.ts';
export {
  alphaOf,
  contrastOf,
  fade,
  hexOf,
  inkOn,
  isColorOnDemand,
  isLight,
  mixPaints,
  paintOfProp,
  readPaint,
  type Paint,
} from './paint.ts';
export {
  darkGlassTheme,
  enterpriseTheme,
  lightMinimalTheme,
  neonCyberTheme,
  themeOn,
  themeOnDemand,
  type Theme,
  type ThemeName,
} from './themes.ts';
export { FONT_FAMILY } from './text/font.ts';
export { LINE_HEIGHT, measureText, type Font } from './text/measure-text.ts';
export { longestWordOf, truncateText, wrapText } from './text/wrap-text.ts';
export { inFontOf, loadThemeFonts } from './text/typeface.ts';
export { interiorOf, outlineOf, type Outlined } from './geometry/outline.ts';
export { hitTest } from './geometry/hit-test.ts';
export type { Morph, PaintContext, Painter } from './figure/painter.ts';
export { figure, figureProps } from './figure/figure.ts';
export { FigureOverlay, type FigureHandle, type FigureOverlayProps } from './figure/figure-overlay.tsx';
export type { FigurePointerEvent } from './figure/bind-pointer.ts';
export { useFigureState } from './figure/use-figure-state.ts';
