import type { ElementNode } from '@scenewright/core';
import type { DiagramProps } from '../elements/diagram.ts';
import type { PlacedScene } from './place-elements.ts';
import type { PlacedBlock, PlacedDiagram } from './placed.ts';
import { typicalScreen } from './typical-screen.ts';

/** In pixels. */
const MIN_READABLE = 9;

/** The size in pixels, on a typical screen, of the smallest label among the nodes that a placed diagram is about. */
export function textSizeIn({ props, children }: ElementNode, portrait: boolean): number {
  const { w, h, scale } = props as DiagramProps;
  const { bounds, focused } = props.placed as PlacedDiagram;
  const [width, height] = typicalScreen(portrait);
  const least = children.reduce((size, child) => {
    if (child.definition.name !== 'DiagramNode' && !child.props.collapsed) return size;
    const { content, emphasis } = child.props.placed as PlacedBlock;
    return focused && emphasis < 0 ? size : Math.min(size, content.lines[0]?.size ?? size);
  }, Infinity);
  return least * scale * Math.min((w * width) / bounds[2], (h * height) / bounds[3]);
}

function fixFor({ scene: { layout } }: PlacedScene, portrait: boolean): string {
  const { direction, wrap } = layout?.props ?? {};
  const isTurnable =
    direction === undefined ? !portrait && layout?.definition.name !== 'GridLayout' : direction !== 'auto';
  const first =
    layout?.definition.name === 'ManualLayout'
      ? 'Give its nodes more room or shorter labels'
      : wrap === false
        ? 'Remove wrap={false}, shorten labels'
        : isTurnable
          ? 'Try another direction (direction="auto" on its layout), shorten labels'
          : 'Shorten labels';
  const fold = portrait ? 'portrait={{ collapsed: true }}' : 'collapsed';
  return `${first}, fold groups with ${fold}, zoom in with focus, or make the diagram interactive.`;
}

/** Warns of the scene in which a diagram's text is smallest, if that is too small to read and cannot be zoomed. */
export function checkTextSize(scenes: readonly PlacedScene[], portrait: boolean): void {
  const small = scenes
    .filter(({ element: { props } }) => !props.interactive && props.opacity !== 0)
    .map((placed) => ({ placed, size: textSizeIn(placed.element, portrait) }))
    // A diagram with no size at all is being hidden.
    .filter(({ size }) => size > 0 && size < MIN_READABLE)
    .sort((a, b) => a.size - b.size);
  if (small.length === 0) return;
  const [{ placed, size }, { length }] = [small[0]!, small.slice(1)];
  const others =
    length > 0 ? `, and under ${MIN_READABLE} px in ${length} more ${length > 1 ? 'scenes' : 'scene'}` : '';
  placed.scene.appearance.report({
    code: 'text-too-small',
    severity: 'warning',
    message: `its text is ${Math.floor(size * 10) / 10} px high at ${typicalScreen(portrait).join(' × ')}${others}.`,
    fix: fixFor(placed, portrait),
  });
}
