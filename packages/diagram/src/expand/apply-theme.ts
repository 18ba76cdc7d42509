import { Background, type Appearance } from '@scenewright/core';
import {
  contrastOf,
  darkGlassTheme,
  fade,
  hexOf,
  inkOn,
  mixPaints,
  paintOf,
  type Paint,
  type Theme,
} from '@scenewright/marks';
import type { EdgeProps } from '../elements/edge.ts';
import type { GroupProps } from '../elements/group.ts';
import type { NodeProps } from '../elements/node.ts';

const VARIANTS = {
  boundary: { borderStyle: 'dashed', tinted: 0.06, plain: 0.55 },
  cluster: { borderStyle: 'none', tinted: 0.16, plain: 1 },
  swimlane: { borderStyle: 'solid', tinted: 0.08, plain: 0.7 },
  container: { borderStyle: 'solid', tinted: 0.12, plain: 1 },
} as const;

/** The opaque colour that `fill` shows as, over the theme's background. */
function seenOn(theme: Theme, fill: Paint): Paint {
  return mixPaints(paintOf(theme.background), (fill | 255) >>> 0, (fill & 255) / 255);
}

/** The flat colour behind a diagram. The default background is the dark theme's. */
export function backgroundOf(appearance: Appearance): Paint {
  const { color } =
    appearance.setting(Background.definition.setting!)?.props ?? Background.definition.defaults;
  return seenOn(darkGlassTheme, paintOf(color as string));
}

/** The theme's text and muted text, or what reads better on `face`. */
function inksOn(face: Paint, theme: Theme): [label: string, sublabel: string] {
  const ink = inkOn(face, paintOf(theme.text));
  const muted = [paintOf(theme.mutedText), mixPaints(ink, face, 0.2)].find(
    (paint) => contrastOf(face, paint) >= 4.5,
  );
  return [hexOf(ink), hexOf(muted ?? ink)];
}

/** Fills in the colours that a node leaves to the theme, so that they interpolate like any other. */
export function themeNode(props: NodeProps, theme: Theme): NodeProps {
  const { color = theme.surface } = props;
  const face = seenOn(theme, paintOf(color));
  const [ink, muted] = inksOn(face, theme);
  const border = props.color ? hexOf(mixPaints(face, paintOf(ink), 0.28)) : theme.border;
  const { borderColor = border, labelColor = ink, sublabelColor = muted } = props;
  return { ...props, color, borderColor, labelColor, sublabelColor };
}

export function themeGroup(props: GroupProps, theme: Theme): GroupProps {
  const variant = VARIANTS[props.variant];
  const tint = props.color === undefined ? undefined : paintOf(props.color);
  const {
    color = theme.groupFill,
    fillOpacity = tint === undefined ? variant.plain : variant.tinted,
    borderStyle = props.borderColor && variant.borderStyle === 'none' ? 'solid' : variant.borderStyle,
    borderColor = tint === undefined ? theme.groupBorder : hexOf(seenOn(theme, fade(tint, 0.6))),
  } = props;
  const face = seenOn(theme, fade(paintOf(color), fillOpacity));
  const tinted = tint === undefined ? undefined : mixPaints(tint, paintOf(theme.text), 0.45);
  const ink =
    tinted !== undefined && contrastOf(face, tinted) >= 4.5 ? hexOf(tinted) : inksOn(face, theme)[1];
  return { ...props, color, fillOpacity, borderStyle, borderColor, labelColor: props.labelColor ?? ink };
}

export function themeEdge(props: EdgeProps, theme: Theme): EdgeProps {
  return { ...props, color: props.color ?? theme.line, flowColor: props.flowColor ?? theme.accent };
}
