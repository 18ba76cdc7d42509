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

/** Flattens each scene into states, and gives every distinct element its place in the frame buffer. */
export function keyStates(scenes: readonly SceneNode[], compilation: Compilation): Keyed {
  const offsets = new Map<ElementDefinition, Map<string, number>>();
  let bufferLength = 0;
  let previous: States = new Map();

  function offsetOf(definition: ElementDefinition, id: string): number {
    let byId = offsets.get(definition);
    if (!byId) offsets.set(definition, (byId = new Map<string, number>()));
    let offset = byId.get(id);
    if (offset === undefined) {
      byId.set(id, (offset = bufferLength));
      bufferLength += definition.width;
    }
    return offset;
  }

  function keyScene({ id: sceneId, elements }: SceneNode): States {
    const states = new Map<string, ElementState>();
    const toCheck: ElementState[] = [];

    function add(nodes: readonly ElementNode[], parent: ElementState | undefined): void {
      const nameOf = siblingNamer(parent?.sceneId ?? sceneId, parent?.id);
      for (const node of nodes) {
        const { definition, props } = node;
        const id = nameOf(node);
        const before = previous.get(id);
        const same = before?.definition === definition;
        const carried = same && before.node === node && before.parent === parent;
        const offset = same ? before.offset : offsetOf(definition, id);
        const state = carried ? before : { id, definition, props, node, parent, sceneId, offset };
        const taken = states.get(id);
        if (taken) {
          compilation.report(duplicateId(taken), placeOfState(state));
          continue;
        }
        states.set(id, state);
        if (definition.check && !carried) toCheck.push(state);
        if (node.children.length > 0) add(node.children, state);
      }
    }

    add(elements, undefined);
    for (const state of toCheck) check(state, states, compilation);
    return (previous = states);
  }

  const states = scenes.map(keyScene);
  return { states, bufferLength, definitions: new Set(offsets.keys()) };
}
