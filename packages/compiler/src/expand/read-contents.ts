import { placingOf } from '../is-view.ts';
import { limits, tooManyElements } from '../limits.ts';
import type { ElementNode, StoryNode } from '../story.ts';
import type { Work } from './inputs.ts';
import { DISABLED, readElement } from './read-element.ts';
import type { Reading } from './read-props.ts';

/** Adds an element to a scene's or, in place of a `View`, its children. */
function addFlattened(element: ElementNode, into: ElementNode[]): void {
  if (!placingOf(element.definition)) into.push(element);
  else for (const child of element.children) addFlattened(child, into);
}

type Read = ReturnType<typeof readElement>;

/** What a scene holds, validated. */
export interface Contents {
  readonly written: StoryNode['children'];
  /** Its elements other than settings. */
  readonly elements: readonly ElementNode[];
  /** The settings that it replaces or, with `undefined`, ends. */
  readonly settings: readonly (readonly [id: string, setting: ElementNode | undefined])[];
  /** Its settings, composites and groups. While these stay the same objects, other scenes are not affected. */
  readonly kept: ReadonlyMap<StoryNode, Work<Read>>;
}

function fitsLimit(written: readonly StoryNode[], reading: Reading): boolean {
  let count = 0;
  const pending = [written];
  for (let nodes = pending.pop(); nodes && count <= limits.elementsPerScene; nodes = pending.pop()) {
    count += nodes.length;
    for (const { children } of nodes) if (children?.length) pending.push(children);
  }
  if (count <= limits.elementsPerScene) return true;
  reading.report(tooManyElements);
  return false;
}

function readOrReuse(node: StoryNode, reading: Reading, earlier: Contents | undefined): Work<Read> {
  const { inputs } = reading.compilation;
  const work = earlier?.kept.get(node);
  return work && inputs.reuses(work) ? work : inputs.end(inputs.begin(), readElement(node, reading, 1));
}

function readAfresh(written: StoryNode['children'], reading: Reading, earlier?: Contents): Contents {
  const { compilation } = reading;
  const elements: ElementNode[] = [];
  const settings: [string, ElementNode | undefined][] = [];
  const declared = new Set<string>();
  const kept = new Map<StoryNode, Work<Read>>();

  for (const node of written && fitsLimit(written, reading) ? written : []) {
    const { name, setting, expand } = node.definition;
    const isKept = setting !== undefined || expand !== undefined || Boolean(node.children?.length);
    if (isKept) kept.set(node, readOrReuse(node, reading, earlier));
    const element = isKept ? kept.get(node)!.value : readElement(node, reading, 1);
    if (element === undefined) continue;
    if (setting === undefined) {
      if (element !== DISABLED) addFlattened(element, elements);
    } else if (element === DISABLED) {
      if (!declared.has(setting)) settings.push([setting, undefined]);
    } else if (declared.has(setting)) {
      compilation.report(
        {
          code: 'duplicate-id',
          message: `a scene takes one ${name}; the first is used.`,
          fix: 'Remove one.',
        },
        { name, id: setting, source: node.source, parent: reading.place },
      );
    } else {
      declared.add(setting);
      settings.push([setting, element]);
    }
  }
  return { written, elements, settings, kept };
}

/** Validates what a scene holds, as far as it differs from `earlier`. */
export function readContents(
  { children }: StoryNode,
  reading: Reading,
  earlier?: Work<Contents>,
): Work<Contents> {
  const { inputs } = reading.compilation;
  if (earlier && earlier.value.written === children && inputs.reuses(earlier)) return earlier;
  return inputs.end(inputs.begin(), readAfresh(children, reading, earlier?.value));
}
