import { progressManagerDefinition, type ElementDefinition } from '@scenewright/compiler';
import type { Edit, Literal, NewElement } from '../../source/edit.ts';
import { placeOf } from '../../story/references.ts';
import { readScene, refreshed } from './change-props.ts';
import { namer } from './change-structure.ts';
import { compositeOf, descendants, type Item } from './outline.ts';
import { PACKAGES, STARTERS, type Starter } from './starters.ts';
import { inScope, sceneOf, selectedOf, type State } from './state.ts';
import type { Store } from './store.ts';
import { readTyped } from './value-text.ts';

/** An element that can be added, and where it would go. */
export interface Addition extends Starter {
  readonly name: string;
  readonly plugin: string;
  readonly parent: Item;
  /** A scene takes one, and passes it on to the next. */
  readonly setting: boolean;
}

/** Those that only a library writes, and one that is offered under its shorter name. */
const UNLISTED = ['SceneContent', 'ChartSources', 'ChartDatum', 'ModelRouter'];

const needsId = ({ name, setting, props }: ElementDefinition): boolean =>
  !setting && !/^(DiagramEdge|Chart)/.test(name) && ['position', 'w', 'label'].some((prop) => prop in props);

function startingPoint(name: string, parent: Item): Omit<NewElement, 'name'> {
  if (name === 'TextBox')
    return { props: { x: 0.06, y: 0.1, w: 0.4, h: 0.2 }, children: [{ name: 'h1', children: ['Headline'] }] };
  const isManual = compositeOf(parent)?.children.some((child) => child.name === 'ManualLayout');
  return name === 'DiagramNode' && isManual ? { props: { position: [0.5, 0.5] } } : {};
}

/** For an edge, the last two nodes that are selected come first, or else the last two that are written. */
function endsFor(state: State, parent: Item, end: string): string[] {
  const nodes = descendants(compositeOf(parent) ?? parent).filter(({ name }) => /Node|Group/.test(name));
  const likely = [...nodes, ...selectedOf(state).filter((item) => nodes.includes(item))];
  const ids = [...new Set(likely.reverse().flatMap(({ ownId }) => ownId ?? []))];
  return end === 'from' ? [...ids.slice(1), ...ids.slice(0, 1)] : ids;
}

/** Any element, from its definition: its required props are asked for. */
function starterOf(definition: ElementDefinition, plugin: string, parent: Item): Starter {
  const { name, props: kinds, requiredNames } = definition;
  return {
    fields: (state) =>
      requiredNames.map((prop) => {
        const { about, hint, loader } = kinds[prop]!;
        const ends = name === 'DiagramEdge' ? endsFor(state, parent, prop) : undefined;
        return { name: prop, about, options: ends ?? (loader ? state.files : hint.options) };
      }),
    write(id, values) {
      const start = startingPoint(name, parent);
      const given = requiredNames.map((prop): [string, Literal] => [
        prop,
        readTyped(kinds[prop]!, values[prop]!),
      ]);
      const props = { ...(needsId(definition) && { id }), ...start.props, ...Object.fromEntries(given) };
      return { name, from: PACKAGES[plugin], ...start, props };
    },
  };
}

/** What can be added, each under the nearest element round the selection that can hold it. */
export function additionsFor(state: State): Addition[] {
  const holders: Item[] = [];
  for (let item = selectedOf(state).at(-1) ?? sceneOf(state); item; item = item.parent) holders.push(item);
  const scene = holders.at(-1);
  if (!scene || !state.timeline) return [];
  const plugins = [...state.timeline.plugins, { name: 'core', elements: [progressManagerDefinition] }];
  const defined = plugins.flatMap(({ name: plugin, elements }) =>
    elements.flatMap((definition): Addition[] => {
      const { name, parents, setting } = definition;
      const parent = holders.find((holder) => parents.includes(holder.definition.name));
      const isTaken = setting && parent?.children.some((child) => child.name === name);
      if (!parent || isTaken || UNLISTED.includes(name)) return [];
      return [{ name, plugin, parent, setting: Boolean(setting), ...starterOf(definition, plugin, parent) }];
    }),
  );
  const started = Object.entries(STARTERS).flatMap(([plugin, starters]) =>
    Object.entries(starters).map(([name, starter]) => ({
      name,
      plugin,
      parent: scene,
      setting: false,
      ...starter,
    })),
  );
  return [...new Map([...defined, ...started].map((one) => [one.name, one])).values()];
}

/** A player that lists its plugins is told to accept others too. Scenes alone are played by one that does. */
async function admit(store: Store, plugin: string): Promise<Edit[]> {
  const { state } = store;
  if (state.timeline?.plugins.some(({ name }) => name === plugin)) return [];
  const { player } = await readScene(store, sceneOf(state)!);
  return player ? [{ type: 'set', at: player, props: { inferPlugins: true } }] : [];
}

export function addElement(store: Store, { name, plugin, parent, fields, write }: Addition): void {
  store.run(async () => {
    await store.listFiles();
    const asked = fields?.(store.state) ?? [];
    const label = `Add ${name}`;
    const reply =
      asked.length > 0 ? await store.ask({ title: label, fields: asked, choices: ['Add'] }) : null;
    if (reply === undefined) return undefined;

    const stem = name.replace(/^Diagram(?=.)|(?<=Text)Box|(?<=Image)Panel/, '').toLowerCase();
    const element = write(namer(store.state)(stem), reply?.values ?? {});
    const holder = refreshed(store.state, parent);
    const insertions = inScope(store.state, holder).map((one): Edit => ({
      type: 'insert',
      at: placeOf(one),
      place: 'inside',
      element,
    }));
    const before = new Set(holder.children.map(({ id }) => id));
    const added = () => refreshed(store.state, parent).children.filter(({ id }) => !before.has(id));
    return {
      label,
      edits: [...insertions, ...(await admit(store, plugin))],
      show: () => ({ through: 0, selection: added().map(({ id }) => id) }),
    };
  });
}
