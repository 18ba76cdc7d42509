import type { ElementDefinition } from '@scenewright/compiler';
import type { NewElement } from '../../source/edit.ts';
import { namer } from './change-structure.ts';
import { descendants, type Item } from './outline.ts';
import { sceneOf, selectedOf, type State } from './state.ts';

/** An element that can be added, and where it would go. */
export interface Addition {
  readonly name: string;
  readonly parent: Item;
  readonly make: (state: State) => NewElement;
}

/** Our own plugins' packages, by plugin name. Any other's elements must be imported in the file already. */
const PACKAGES: Readonly<Record<string, string>> = {
  core: 'core',
  diagram: 'diagram',
  chart: 'charts',
  model: 'model',
};

/** What makes a new element worth looking at, or valid at all. `undefined` if that cannot be guessed. */
function startingPoint(
  { name, requiredNames }: ElementDefinition,
  parent: Item,
): Omit<NewElement, 'name'> | undefined {
  if (name === 'TextBox')
    return { props: { x: 0.06, y: 0.1, w: 0.4, h: 0.2 }, children: [{ name: 'h1', children: ['Headline'] }] };
  if (name === 'DiagramEdge') {
    const [from, to] = descendants(parent)
      .filter((item) => item.name === 'DiagramNode' && item.ownId)
      .slice(-2);
    return from && to && { props: { from: from.ownId!, to: to.ownId! } };
  }
  return requiredNames.length === 0 ? {} : undefined;
}

const needsId = ({ name, setting, props }: ElementDefinition): boolean =>
  !setting && name !== 'DiagramEdge' && ['position', 'w', 'label'].some((prop) => prop in props);

/** What the story's plugins offer, each under the nearest element round the selection that can hold it. */
export function additionsFor(state: State): Addition[] {
  const holders: Item[] = [];
  for (let item = selectedOf(state).at(-1) ?? sceneOf(state); item; item = item.parent) holders.push(item);
  return (state.timeline?.plugins ?? []).flatMap((plugin) =>
    plugin.elements.flatMap((definition): Addition[] => {
      const { name, parents, setting } = definition;
      const parent = holders.find((holder) => parents.includes(holder.definition.name));
      const start = parent && startingPoint(definition, parent);
      const isTaken = setting && parent?.children.some((child) => child.definition === definition);
      if (!parent || !start || isTaken || name === 'SceneContent') return [];
      const from = PACKAGES[plugin.name] && `@scenewright/${PACKAGES[plugin.name]}`;
      const stem = name.replace(/^Diagram(?=.)|(?<=Text)Box/, '').toLowerCase();
      const make = (now: State) => ({
        name,
        from,
        ...start,
        props: { ...(needsId(definition) && { id: namer(now)(stem) }), ...start.props },
      });
      return [{ name, parent, make }];
    }),
  );
}
