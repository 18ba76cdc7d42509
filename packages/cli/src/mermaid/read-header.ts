import { suggest } from '@scenewright/compiler';
import type { Scanner } from './scanner.ts';

const DIRECTIONS: Record<string, string> = {
  TB: 'top-down',
  TD: 'top-down',
  v: 'top-down',
  BT: 'bottom-up',
  '^': 'bottom-up',
  LR: 'left-right',
  '>': 'left-right',
  RL: 'right-left',
  '<': 'right-left',
};

const OTHER_KINDS =
  /^(\w+Diagram|C4\w+|architecture|block|gantt|gitGraph|journey|kanban|mindmap|packet|pie|quadrantChart|radar|sankey|timeline|treemap|xychart|zenuml)(-\w+)?$/;

/** The layout direction for one of Mermaid's. */
export function readDirection(written: string, scanner: Scanner): string | undefined {
  const name = [written, written.toUpperCase()].find((one) => Object.hasOwn(DIRECTIONS, one));
  if (name) return DIRECTIONS[name];
  const fix = suggest(written, ['TD', 'TB', 'BT', 'LR', 'RL']);
  scanner.report({ code: 'mermaid-syntax', message: `"${written}" is not a direction.`, fix });
  return undefined;
}

/** Reads the first line, and gives the direction. For anything but a flowchart it gives `undefined`. */
export function readHeader(scanner: Scanner): string | undefined {
  scanner.take(/\s*/y);
  const [kind] = scanner.take(/[^\s;]*/y)!;
  if (/^(flowchart(-elk|-v2)?|graph)$/i.test(kind)) {
    const written = scanner.take(/[^\S\n]+([a-z]+(?![^\s;])|[<>^])/iy)?.[1];
    return (written && readDirection(written, scanner)) || 'top-down';
  }
  const near = suggest(kind, ['flowchart', 'graph']);
  const start = near.startsWith('Did you') ? near : 'Start it with a line such as "flowchart LR".';
  scanner.report({
    code: 'not-a-flowchart',
    ...(OTHER_KINDS.test(kind)
      ? {
          message: `This is a Mermaid ${kind}, and only a flowchart can be imported.`,
          fix: 'Rewrite it as a "flowchart" or a "graph".',
        }
      : {
          message: `Expected a Mermaid flowchart, got ${kind ? `"${kind.slice(0, 40)}"` : 'nothing'}.`,
          fix: start,
        }),
  });
  return undefined;
}
