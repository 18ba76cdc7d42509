import { Background, type Appearance } from '@scenewright/core';
import {
  contrastOf,
  darkGlassTheme,
  fade,
  hexOf,
  inkOn,
  mixPaints,
  paintOfProp,
  type Paint,
  type Theme,
} from '@scenewright/marks';
import type { EdgeProps } from '../elements/edge.ts';
import type { GroupProps } from '../elements/group.ts';
import type { NodeProps } from '../elements/node.ts';
import { isSymbol } from '../notation/symbols.ts';

const VARIANTS = {
  boundary: { borderStyle: 'dashed', tinted: 0.06, plain: 0.55 },
  cluster: { borderStyle: 'none', tinted: 0.16, plain: 1 },
  swimlane: { borderStyle: 'solid', tinted: 0.08, plain: 0.7 },
  container: { borderStyle: 'solid', tinted: 0.12, plain: 1 },
} as const;

/** The least contrast of a group with the group round it, and of an edge with the groups under it. */
const MIN_CONTRAST = { group: 1.1, edge: 3 };

/** The opaque colour that `fill` shows as, over the theme's background or over `behind`. */
export function seenOn(theme: Theme, fill: Paint, behind = paintOfProp(theme.background)): Paint {
  return mixPaints(behind, (fill | 255) >>> 0, (fill & 255) / 255);
}

/** The flat colour behind a diagram. The default background is the dark theme's. */
export function backgroundOf(appearance: Appearance): Paint {
  const { color } =
    appearance.setting(Background.definition.setting!)?.props ?? Background.definition.defaults;
  return seenOn(darkGlassTheme, paintOfProp(color as string));
}

/** The theme's text and muted text, or what reads better on `face`. */
function inksOn(face: Paint, theme: Theme): [label: string, sublabel: string] {
  const ink = inkOn(face, paintOfProp(theme.text));
  const muted = [paintOfProp(theme.mutedText), mixPaints(ink, face, 0.2)].find(
    (paint) => contrastOf(face, paint) >= 4.5,
  );
  return [hexOf(ink), hexOf(muted ?? ink)];
}

/** Fills in the colours that a node leaves to the theme, so that they interpolate like any other. */
export function themeNode(props: NodeProps, theme: Theme): NodeProps {
  if (isSymbol(props.shape)) {
    const { color: ink = theme.mutedText, borderColor = ink } = props;
    // An end is a ring, with a dot of the ring's colour inside.
    const color = props.shape === 'end' ? theme.background : ink;
    return { ...props, color, borderColor, labelColor: ink, sublabelColor: ink };
  }
  const { color = theme.surface } = props;
  const face = seenOn(theme, paintOfProp(color));
  const [ink, muted] = inksOn(face, theme);
  const border = props.color ? hexOf(mixPaints(face, paintOfProp(ink), 0.28)) : theme.border;
  const { borderColor = border, labelColor = ink, sublabelColor = muted } = props;
  return { ...props, color, borderColor, labelColor, sublabelColor };
}

/** The theme's fill for a group or, where that would not show on `behind`, a step from there towards its lines. */
function plainFillOn(behind: Paint | undefined, theme: Theme): string {
  if (behind === undefined || contrastOf(behind, paintOfProp(theme.groupFill)) >= MIN_CONTRAST.group)
    return theme.groupFill;
  return hexOf(mixPaints(behind, paintOfProp(theme.line), 0.17));
}

/** `behind` is the colour of the group that holds it. */
export function themeGroup(props: GroupProps, theme: Theme, behind?: Paint): GroupProps {
  const variant = VARIANTS[props.variant];
  const tint = props.color === undefined ? undefined : paintOfProp(props.color);
  const {
    color = props.variant === 'cluster' ? plainFillOn(behind, theme) : theme.groupFill,
    fillOpacity = tint === undefined ? variant.plain : variant.tinted,
    borderStyle = props.borderColor && variant.borderStyle === 'none' ? 'solid' : variant.borderStyle,
    borderColor = tint === undefined ? theme.groupBorder : hexOf(seenOn(theme, fade(tint, 0.6))),
  } = props;
  const face = seenOn(theme, fade(paintOfProp(color), fillOpacity), behind);
  const tinted = tint === undefined ? undefined : mixPaints(tint, paintOfProp(theme.text), 0.45);
  const ink =
    tinted !== undefined && contrastOf(face, tinted) >= 4.5 ? hexOf(tinted) : inksOn(face, theme)[1];
  return { ...props, color, fillOpacity, borderStyle, borderColor, labelColor: props.labelColor ?? ink };
}

/** The theme's line, moved towards its text or its background just as far as it takes to show on all of `faces`. */
function lineOn(faces: readonly Paint[], theme: Theme): string {
  const line = paintOfProp(theme.line);
  const contrast = (paint: Paint) =>
    Math.min(MIN_CONTRAST.edge, ...faces.map((face) => contrastOf(face, paint)));
  if (contrast(line) === MIN_CONTRAST.edge) return theme.line;
  const others = [0.2, 0.4, 0.6, 0.8, 1].flatMap((share) =>
    [theme.text, theme.background].map((end) => mixPaints(line, paintOfProp(end), share)),
  );
  return hexOf(others.reduce((best, other) => (contrast(other) > contrast(best) ? other : best), line));
}

/** `faces` are the colours that it runs over, if any is a coloured group's. */
export function themeEdge(props: EdgeProps, theme: Theme, faces: readonly Paint[] = []): EdgeProps {
  return { ...props, color: props.color ?? lineOn(faces, theme), flowColor: props.flowColor ?? theme.accent };
}
