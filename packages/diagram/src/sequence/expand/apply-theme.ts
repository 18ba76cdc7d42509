import { hexOf, mixPaints, paintOfProp, type Theme } from '@scenewright/marks';
import type { NodeProps } from '../../elements/node.ts';
import { themeNode } from '../../expand/apply-theme.ts';
import type { Part } from './read-script.ts';

/** The colours that a part leaves to the theme, so that they interpolate like any other. */
export function themePart({ name, props }: Part, theme: Theme): object {
  const { color, kind } = props as { color?: string; kind?: string };
  switch (name) {
    case 'Participant':
      return themeNode(props as NodeProps, theme);
    case 'Message':
      return { color: color ?? hexOf(mixPaints(paintOfProp(theme.line), paintOfProp(theme.text), 0.25)) };
    case 'Note': {
      const tint = paintOfProp(theme.palette[1] ?? theme.accent);
      return { color: color ?? hexOf(mixPaints(paintOfProp(theme.background), tint, 0.2)) };
    }
    case 'Fragment':
      return { color: color ?? (kind === 'highlight' ? theme.accent : theme.line) };
    case 'ParticipantGroup':
      return { color: color ?? theme.line };
    default:
      return {};
  }
}
