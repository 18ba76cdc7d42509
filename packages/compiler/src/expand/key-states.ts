import type { ElementDefinition } from '../define-element.ts';
import type { Place, Problem } from '../diagnostics.ts';
import type { ElementNode, ElementState } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { deriveValues } from './derive-values.ts';
import type { ExpandedScene } from './expand-composites.ts';
import { assertChecked, hookFailure } from './hook-results.ts';
import type { Work } from './inputs.ts';
import { nameNext, siblingsIn } from './name-siblings.ts';
import {
  createOffsetTable,
  entryOf,
  needsCompacting,
  claimOffset,
  type OffsetTable,
} from './offset-table.ts';
import { unusedDetours } from './read-overrides.ts';
import { SceneStates, type States } from './scene-states.ts';

/** One scene, flattened. */
interface KeyedScene {
  readonly states: SceneStates;
  readonly definitions: ReadonlySet<ElementDefinition>;
}

/** A story's states by scene, and the frame buffer that they need. */
export interface KeyedStory {
  readonly states: readonly SceneStates[];
  readonly bufferLength: number;
  readonly definitions: ReadonlySet<ElementDefinition>;
  readonly offsetTable: OffsetTable;
  readonly works: ReadonlyMap<ExpandedScene, Work<KeyedScene>>;
}

/** Where a state was written, for a diagnostic. */
export function placeOfState({ definition, node, parent, sceneId }: ElementState): Place {
  return {
    name: definition.name,
    id: node.id,
    source: node.source,
    parent: parent
      ? placeOfState(parent)
      : { name: 'Scene', id: sceneId, source: undefined, parent: undefined },
  };
}

function duplicateId({ id, definition }: ElementState): Problem {
  return {
    code: 'duplicate-id',
    message: `the id "${id}" already belongs to a ${definition.name} in this scene, so this element is left out.`,
    fix: 'Give it an id of its own.',
  };
}

/** Runs an element's `check`, and tries its `derive` at rest, so that a broken one is known before it plays. */
function check(state: ElementState, states: States, compilation: Compilation): void {
  const { definition, props } = state;
  const report = (problem: Problem) => compilation.report(problem, placeOfState(state));
  try {
    assertChecked(definition.check?.(state, { states, plugins: compilation.registry.plugins, report }));
  } catch (error) {
    report(hookFailure('it could not be checked', error));
  }
  if (definition.derive)
    deriveValues(state, { presence: 1, ...props }, { from: props, to: props, mix: 0 }, report);
}

/** One scene, while it is being flattened. */
interface Keying {
  readonly sceneId: string;
  readonly list: ElementState[];
  readonly definitions: Set<ElementDefinition>;
  readonly toCheck: ElementState[];
  readonly offsetTable: OffsetTable;
  readonly compilation: Compilation;
  isTimed: boolean;
}

function addStates(
  nodes: readonly ElementNode[],
  parent: ElementState | undefined,
  inSetting: boolean,
  keying: Keying,
): void {
  const { sceneId, list, definitions, toCheck, offsetTable, compilation } = keying;
  const siblings = siblingsIn(parent?.sceneId ?? sceneId, parent?.id);
  let lastDefinition: ElementDefinition | undefined;
  for (const node of nodes) {
    const { definition, props } = node;
    const entry = entryOf(offsetTable, nameNext(siblings, node), definition, list.length);
    if (entry.keying === offsetTable.keying) {
      const taken = list[entry.index]!;
      compilation.report(duplicateId(taken), placeOfState({ ...taken, definition, node, parent, sceneId }));
      continue;
    }
    const offset = claimOffset(offsetTable, entry, definition, list.length);
    let state: ElementState = { id: entry.id, definition, props, node, parent, sceneId, offset };
    const carries = inSetting || definition.setting !== undefined;
    if (carries) {
      const carried = offsetTable.carried.get(node);
      if (carried && carried.parent === parent) state = carried;
      else offsetTable.carried.set(node, state);
    }
    list.push(state);
    if (node.stagger > 0 || (node.timing ?? node.via ?? node.within)) keying.isTimed = true;
    if ((node.via ?? node.hover) && state.sceneId === sceneId)
      for (const problem of unusedDetours(node, carries)) compilation.report(problem, placeOfState(state));
    if (definition !== lastDefinition) definitions.add((lastDefinition = definition));
    if ((definition.check || definition.derive) && state.sceneId === sceneId) toCheck.push(state);
    if (node.children.length > 0) addStates(node.children, state, carries, keying);
  }
}

function keyScene(
  { id, elements }: ExpandedScene,
  offsetTable: OffsetTable,
  compilation: Compilation,
): KeyedScene {
  const keying: Keying = {
    sceneId: id,
    list: [],
    definitions: new Set(),
    toCheck: [],
    offsetTable,
    compilation,
    isTimed: false,
  };
  offsetTable.keying++;
  addStates(elements, undefined, false, keying);
  const states = new SceneStates(keying.list, offsetTable.entries, keying.isTimed);
  for (const state of keying.toCheck) check(state, states, compilation);
  return { states, definitions: keying.definitions };
}

/** Flattens each scene into states. One that has not changed keeps those of `earlier`. */
export function keyStates(
  scenes: readonly ExpandedScene[],
  compilation: Compilation,
  earlier?: KeyedStory,
): KeyedStory {
  const { inputs } = compilation;
  const usable = earlier && needsCompacting(earlier.offsetTable) ? undefined : earlier;
  const offsetTable = usable?.offsetTable ?? createOffsetTable();
  const works = new Map<ExpandedScene, Work<KeyedScene>>();
  const definitions = new Set<ElementDefinition>();
  const states = scenes.map((scene) => {
    let work = usable?.works.get(scene);
    if (!work || !inputs.reuses(work))
      work = inputs.end(inputs.begin(), keyScene(scene, offsetTable, compilation));
    works.set(scene, work);
    for (const definition of work.value.definitions) definitions.add(definition);
    return work.value.states;
  });
  offsetTable.firstLength ??= offsetTable.bufferLength;
  return { states, bufferLength: offsetTable.bufferLength, definitions, offsetTable, works };
}
