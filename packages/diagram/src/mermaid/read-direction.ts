import { suggest } from '@scenewright/core';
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

/** The layout direction for one of Mermaid's. */
export function readDirection(written: string, scanner: Scanner): string | undefined {
  const name = [written, written.toUpperCase()].find((one) => Object.hasOwn(DIRECTIONS, one));
  if (name) return DIRECTIONS[name];
  const fix = suggest(written, ['TD', 'TB', 'BT', 'LR', 'RL']);
  scanner.report({ code: 'mermaid-syntax', message: `"${written}" is not a direction.`, fix });
  return undefined;
}
