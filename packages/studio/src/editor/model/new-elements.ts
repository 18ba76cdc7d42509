import {
  progressManagerDefinition,
  type ElementDefinition,
  type Plugin,
  type PropKinds,
} from '@scenewright/compiler';
import { inManualOrder } from '@scenewright/core/tooling';
import type { Edit } from '../../source/edit.ts';
import { placeOf } from '../../story/references.ts';
import { readScene, refreshed } from './change-props.ts';
import { createIdMaker } from './change-structure.ts';
import { compositeOf, CORE_PACKAGE, pathTo, type Item } from './outline.ts';
import { toNewElement } from './starter-jsx.ts';
import { inScope, sceneOf, selectedOf, type Field, type Reply, type State } from './state.ts';
import type { Store } from './store.ts';
import { suggestionsFor } from './suggestions.ts';
import { readTyped } from './value-text.ts';

const PACING: Plugin = { name: 'pacing', package: CORE_PACKAGE, elements: [progressManagerDefinition] };

/** An element that can be added, and where it would go. */
export interface Addition {
  /** As it is written in JSX. */
  readonly name: string;
  readonly definition: ElementDefinition;
  readonly plugin: Plugin;
  readonly parent: Item;
}

/** What can be added, each under the nearest element round the selection that can hold it. */
export function additionsFor(state: State): Addition[] {
  const selected = selectedOf(state).at(-1) ?? sceneOf(state);
  if (!selected || !state.timeline) return [];
  const ancestors = pathTo(selected);
  const plugins = [...state.installedPlugins, ...state.timeline.plugins, PACING];
  const additions = plugins.flatMap((plugin) =>
    (plugin.package === CORE_PACKAGE ? inManualOrder(plugin.elements) : plugin.elements).flatMap(
      (definition): Addition[] => {
        const { name, parents, setting, starter } = definition;
        const parent = ancestors.findLast(
          ({ definition: { name, formerName = name } }) =>
            parents.includes(name) || parents.includes(formerName),
        );
        const isTaken = setting && parent?.children.some((child) => child.definition.setting === setting);
        const isWrittenByLibrary = definition.implicit && !setting;
        if (!parent || isTaken || isWrittenByLibrary || starter === false) return [];
        return [{ name, definition, plugin, parent }];
      },
    ),
  );
  // Of two with one name, the story's own wins.
  return [...new Map(additions.map((one) => [one.name, one])).values()];
}

function asksOf({ starter, props, requiredNames }: ElementDefinition): PropKinds {
  return (starter && starter.asks) || Object.fromEntries(requiredNames.map((name) => [name, props[name]!]));
}

/** Several references start on different ids, in order, so an edge runs between the last two that were selected. */
function fieldsFor(state: State, { definition, parent }: Addition): Field[] {
  const asks = Object.entries(asksOf(definition));
  const references = asks.filter(([, { hint }]) => hint.reference).map(([name]) => name);
  return asks.map(([name, kind]) => {
    const options = suggestionsFor(state, parent, kind);
    const first = Math.max(references.toReversed().indexOf(name), 0);
    return { name, about: kind.about, options: [...options.slice(first), ...options.slice(0, first)] };
  });
}

function write(state: State, { name, definition, plugin, parent }: Addition, typed: Reply['values']) {
  const { setting, props } = definition;
  const starter = definition.starter || {};
  const id = createIdMaker(state)(starter.id ?? name.toLowerCase());
  const answers = Object.fromEntries(
    Object.entries(asksOf(definition)).map(([asked, kind]) => [asked, readTyped(kind, typed[asked]!)]),
  );
  const neighbours = [...new Set([parent, compositeOf(parent) ?? parent])].flatMap(({ children }) =>
    children.map((child) => child.definition),
  );
  const isPlaced = !setting && (props.position?.kind === 'vector3' || 'w' in props);
  const alone = { name, props: { ...((starter.id !== undefined || isPlaced) && { id }), ...answers } };
  return toNewElement(starter.write?.({ id, answers, neighbours }) ?? alone, plugin.package);
}

/** A player that lists its plugins is told to accept others too. Scenes alone are played by one that does. */
async function acceptPlugin(store: Store, { definition, plugin }: Addition): Promise<Edit[]> {
  const { state } = store;
  if (definition.implicit || state.timeline?.plugins.some(({ name }) => name === plugin.name)) return [];
  const { player } = await readScene(store, sceneOf(state)!);
  return player ? [{ type: 'set', at: player, props: { inferPlugins: true } }] : [];
}

export function addElement(store: Store, addition: Addition): void {
  const { name, parent } = addition;
  store.run(async () => {
    await store.listFiles();
    const fields = fieldsFor(store.state, addition);
    const label = `Add ${name}`;
    const reply = fields.length > 0 ? await store.ask({ title: label, fields, choices: ['Add'] }) : null;
    if (reply === undefined) return undefined;

    const element = write(store.state, addition, reply?.values ?? {});
    const current = refreshed(store.state, parent);
    const insertions = inScope(store.state, current).map((one): Edit => ({
      type: 'insert',
      at: placeOf(one),
      place: 'inside',
      element,
    }));
    const before = new Set(current.children.map(({ id }) => id));
    const added = () => refreshed(store.state, parent).children.filter(({ id }) => !before.has(id));
    return {
      label,
      edits: [...insertions, ...(await acceptPlugin(store, addition))],
      show: () => ({ through: 0, selection: added().map(({ id }) => id) }),
    };
  });
}
