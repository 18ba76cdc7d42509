import { contrastOf, darkGlassTheme, paintOf } from '@scenewright/marks';
import type { MermaidElement, Props } from './mermaid-diagram.ts';

const isDark = (color: Props[string]): boolean =>
  typeof color === 'string' && contrastOf(paintOf(color), paintOf(darkGlassTheme.surface)) < 3;

/** Whether it has a line, or text with no fill behind it, in a colour that needs Mermaid's white page to be seen. */
export function hasDarkInk({ name, props, children = [] }: MermaidElement): boolean {
  const ink = name === 'DiagramEdge' ? props.color : props.color === undefined && props.labelColor;
  return isDark(ink) || children.some(hasDarkInk);
}
