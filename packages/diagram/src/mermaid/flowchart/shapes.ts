import { suggest, type Problem } from '@scenewright/core';
import type { NodeProps } from '../../elements/node.ts';
import { notCarried } from '../mermaid-diagram.ts';

type Names = Partial<Record<NodeProps['shape'], string>>;

/** Mermaid's names for the shapes that we have. */
const SAME: Names = {
  rectangle: 'rect rectangle proc process square rounded event',
  pill: 'stadium pill terminal',
  circle: 'circle circ',
  oval: 'ellipse',
  diamond: 'diam diamond decision question',
  hexagon: 'hex hexagon prepare',
  parallelogram: 'lean-r lean-right in-out',
  trapezoid: 'trap-b trapezoid trapezoid-bottom priority',
  triangle: 'tri triangle extract',
  cylinder: 'cyl cylinder db database',
  cloud: 'cloud',
  subroutine: 'fr-rect framed-rectangle subproc subprocess subroutine',
  document: 'doc document',
  person: 'person',
  queue: 'h-cyl horizontal-cylinder das',
  start: 'sm-circ small-circle start f-circ filled-circle junction',
  end: 'fr-circ framed-circle stop',
  bar: 'fork join',
};

/** Its other shapes, by the nearest of ours. */
const NEAREST: Names = {
  rectangle: `odd text notch-rect card notched-rectangle lin-rect lined-rectangle lined-process lin-proc shaded-process
    brace brace-l brace-r braces comment folder tag-rect tag-proc tagged-rectangle tagged-process div-rect div-proc
    divided-rectangle divided-process win-pane window-pane internal-storage st-rect procs processes stacked-rectangle
    sl-rect sloped-rectangle manual-input flag paper-tape bow-rect bow-tie-rectangle stored-data bolt com-link
    lightning-bolt`,
  document: 'docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document',
  pill: 'delay half-rounded-rectangle curv-trap curved-trapezoid display',
  circle: 'dbl-circ double-circle cross-circ crossed-circle summary',
  octagon: 'notch-pent notched-pentagon loop-limit',
  parallelogram: 'lean-l lean-left out-in',
  trapezoid: 'trap-t trapezoid-top inv-trapezoid manual',
  triangle: 'flip-tri flipped-triangle manual-file hourglass collate',
  cylinder: 'bucket lin-cyl lined-cylinder disk datastore data-store',
  cloud: 'bang',
};

const byName = (names: Names) =>
  new Map(Object.entries(names).flatMap(([shape, list]) => list.split(/\s+/).map((name) => [name, shape])));

const same = byName(SAME);
const nearest = byName(NEAREST);

/** Our shape for one of Mermaid's, or `undefined` for the default, a rectangle. */
export function readShape(name: string, say: (problem: Problem) => void): string | undefined {
  const shape = same.get(name) ?? nearest.get(name);
  if (!same.has(name)) {
    const fix = shape
      ? `It is drawn with shape="${shape}".`
      : suggest(name, [...same.keys(), ...nearest.keys()]);
    say(notCarried(`The ${shape ? '' : 'unknown '}shape "${name}"`, fix));
  }
  return shape === 'rectangle' ? undefined : shape;
}

/** The brackets round a label, and the name of the shape that they give. Longer openings come first. */
export const BRACKETS: readonly (readonly [open: string, shapes: Readonly<Record<string, string>>])[] = [
  ['(((', { ')))': 'dbl-circ' }],
  ['((', { '))': 'circle' }],
  ['([', { '])': 'stadium' }],
  ['(-', { '-)': 'ellipse' }],
  ['[[', { ']]': 'subroutine' }],
  ['[(', { ')]': 'cylinder' }],
  ['[/', { '/]': 'lean-r', '\\]': 'trap-b' }],
  ['[\\', { '\\]': 'lean-l', '/]': 'trap-t' }],
  ['{{', { '}}': 'hexagon' }],
  ['(', { ')': 'rounded' }],
  ['[', { ']': 'rect' }],
  ['{', { '}': 'diamond' }],
  ['>', { ']': 'odd' }],
];
