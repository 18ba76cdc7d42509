import type { ElementDefinition } from '../define-element.ts';
import { describeError, type Place, type Problem } from '../diagnostics.ts';
import type { ElementNode, ElementState } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { siblingNamer } from './name-siblings.ts';
import type { SceneNode } from './read-scenes.ts';

/** A scene's elements by full id, parents before their children. */
export type States = ReadonlyMap<string, ElementState>;

/** A story's states by scene, and the frame buffer that they need. */
export interface Keyed {
  readonly states: readonly States[];
  readonly bufferLength: number;
  readonly definitions: ReadonlySet<ElementDefinition>;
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

function check(state: ElementState, states: States, compilation: Compilation): void {
  const report = (problem: Problem) => compilation.report(problem, placeOfState(state));
  try {
    state.definition.check!(state, { states, plugins: compilation.registry.plugins, report });
  } catch (error) {
    const message = `it could not be checked: ${describeError(error)}`;
    report({ code: 'element-threw', message, fix: 'Check its props against its manual.' });
  }
}

/** Gives every distinct element its place in the frame buffer. */
class BufferLayout {
  readonly offsets = new Map<ElementDefinition, Map<string, number>>();
  length = 0;

  offsetOf(definition: ElementDefinition, id: string): number {
    let byId = this.offsets.get(definition);
    if (!byId) this.offsets.set(definition, (byId = new Map<string, number>()));
    let offset = byId.get(id);
    if (offset === undefined) {
      byId.set(id, (offset = this.length));
      this.length += definition.width;
    }
    return offset;
  }
}

/** One scene, while it is being flattened. */
interface Keying {
  readonly sceneId: string;
  readonly states: Map<string, ElementState>;
  readonly previous: States;
  readonly toCheck: ElementState[];
  readonly layout: BufferLayout;
  readonly compilation: Compilation;
}

function addStates(nodes: readonly ElementNode[], parent: ElementState | undefined, keying: Keying): void {
  const { sceneId, states, previous, toCheck, layout, compilation } = keying;
  const nameOf = siblingNamer(parent?.sceneId ?? sceneId, parent?.id);
  for (const node of nodes) {
    const { definition, props } = node;
    const name = nameOf(node);
    const before = previous.get(name);
    // The earlier scene's copy is flat and hashed already, and spares keeping one for each scene.
    const id = before?.id ?? name;
    const taken = states.get(id);
    if (taken) {
      compilation.report(duplicateId(taken), placeOfState({ ...taken, definition, node, parent, sceneId }));
      continue;
    }
    const same = before?.definition === definition;
    const carried = same && before.node === node && before.parent === parent;
    const offset = same ? before.offset : layout.offsetOf(definition, id);
    const state = carried ? before : { id, definition, props, node, parent, sceneId, offset };
    states.set(id, state);
    if (definition.check && !carried) toCheck.push(state);
    if (node.children.length > 0) addStates(node.children, state, keying);
  }
}

/** Flattens each scene into states. */
export function keyStates(scenes: readonly SceneNode[], compilation: Compilation): Keyed {
  const layout = new BufferLayout();
  const all: States[] = [];
  for (const { id: sceneId, elements } of scenes) {
    const states = new Map<string, ElementState>();
    const toCheck: ElementState[] = [];
    addStates(elements, undefined, {
      sceneId,
      states,
      previous: all.at(-1) ?? new Map(),
      toCheck,
      layout,
      compilation,
    });
    for (const state of toCheck) check(state, states, compilation);
    all.push(states);
  }
  return { states: all, bufferLength: layout.length, definitions: new Set(layout.offsets.keys()) };
}
