import type { Pair } from '../box.ts';
import type { DiagramScene, Member, NodeEntry } from '../expand/read-scene.ts';
import type { Content } from '../text/content.ts';
import { layOutRows } from './lay-out-rows.ts';
import { isSymbol, type SymbolName } from './symbols.ts';

const NO_CONTENT: Content = { size: [0, 0], lines: [], icon: undefined };
const SIZES: Record<SymbolName, Pair> = { start: [0.9, 0.9], end: [1.15, 1.15], bar: [4.5, 0.32] };

/** Whether the layout that places a node runs across the page. */
function runsAcross({ parent }: Member, scene: DiagramScene): boolean {
  const direction = (parent ?? scene).layout?.props.direction;
  if (parent && direction === undefined) return runsAcross(parent, scene);
  return direction === 'left-right' || direction === 'right-left';
}

function presetOf(node: NodeEntry, scene: DiagramScene, hasIcon: boolean): NodeEntry['preset'] {
  const { shape, rows = [], label = node.node.id ?? '', sublabel } = node.props;
  if (!isSymbol(shape))
    return rows.length > 0 ? { content: layOutRows({ label, sublabel, hasIcon }, rows) } : undefined;
  if (hasIcon || sublabel || rows.length > 0) {
    const message = `shape="${shape}" shows no icon, sublabel or rows.`;
    node.report({
      code: 'unused-prop',
      severity: 'warning',
      message,
      fix: 'Remove them, or use another shape.',
    });
  }
  const [long, short] = SIZES[shape];
  return { content: NO_CONTENT, size: runsAcross(node, scene) ? [short, long] : [long, short] };
}

/** Settles the content of nodes that have rows or are symbols, which is not set again to suit their size. */
export function presetNodes(scene: DiagramScene, iconOf: (member: Member) => unknown): void {
  for (const member of scene.byId.values())
    if (member.kind === 'node') member.preset = presetOf(member, scene, Boolean(iconOf(member)));
}
