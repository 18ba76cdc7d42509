import type { Place } from '../diagnostics.ts';
import { INVALID } from '../kinds/prop-kind.ts';
import { limits } from '../limits.ts';
import { progressManagerDefinition, type Pacing } from '../progress-manager.ts';
import { sceneDefinition, type SceneProps } from '../scene.ts';
import type { ElementNode, Props, StoryNode } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { DISABLED, readElement, wrongParent } from './read-element.ts';
import { readProp, readProps, type Reading } from './read-props.ts';
import { applyPortrait, enabledKind, idKind } from './shared-props.ts';

/** A valid scene. */
export interface SceneNode {
  readonly id: string;
  readonly props: SceneProps;
  readonly reading: Reading;
  readonly pacing: Pacing;
  /** Where the pacing was declared. */
  readonly pacingPlace: Place;
  /** Carried settings first, each the same object as in the scene that declared it. */
  readonly elements: ElementNode[];
}

interface Heading {
  readonly node: StoryNode;
  readonly authored: Props;
  readonly place: Place & { readonly id: string };
}

function readSceneId(node: StoryNode, position: number, reading: Reading): string {
  const given = readProp('id', idKind, node.props.id, reading);
  const id = node.key ?? (typeof given === 'string' ? given : `scene-${position}`);
  const warn = (code: string, message: string, fix: string) =>
    reading.compilation.report({ code, severity: 'warning', message, fix }, { ...reading.place, id });
  if (node.key === undefined && given === undefined) {
    warn(
      'missing-scene-id',
      'it has no key, so it is named by its position.',
      `Write <${node.writtenAs ?? 'Scene'} key="name">.`,
    );
  } else if (typeof given === 'string' && given !== id) {
    warn('scene-id-mismatch', `key="${id}" and id="${given}" differ; the key is used.`, 'Remove the id.');
  }
  return id;
}

/** The scenes that will play, each with a unique id. */
function readHeadings(nodes: readonly StoryNode[], compilation: Compilation): Heading[] {
  const headings = new Map<string, Heading>();
  for (const [index, node] of nodes.entries()) {
    const { definition, key, props, source } = node;
    const name = (definition === sceneDefinition ? key : undefined) ?? props.id;
    const unnamed = {
      name: definition.name,
      id: typeof name === 'string' ? name : undefined,
      source,
      parent: undefined,
    };
    const reading = { compilation, context: compilation.contextFor(index, nodes.length), place: unnamed };
    const overlaid = applyPortrait(props, reading);
    const authored = overlaid === INVALID ? props : overlaid;
    if (readProp('enabled', enabledKind, authored.enabled, reading) === false) continue;
    if (definition !== sceneDefinition) {
      compilation.report(wrongParent(definition, undefined), unnamed);
      continue;
    }
    const place = { ...unnamed, id: readSceneId(node, headings.size + 1, reading) };
    if (headings.size === limits.scenes) {
      const message = `a story holds at most ${limits.scenes} scenes; this one and those after it are left out.`;
      compilation.report({ code: 'limit-exceeded', message, fix: 'Split the story.' }, place);
      break;
    }
    if (headings.has(place.id)) {
      const message = 'an earlier scene has the same id, so this one is left out.';
      compilation.report({ code: 'duplicate-scene-id', message, fix: 'Give each scene its own key.' }, place);
    } else {
      headings.set(place.id, { node, authored, place });
    }
  }
  return [...headings.values()];
}

/** A scene with a wrong prop still plays, on that prop's default: its elements did nothing wrong. */
function readSceneProps(authored: Props, reading: Reading): SceneProps {
  const warn = (code: string, message: string, fix: string) =>
    reading.compilation.report({ code, severity: 'warning', message, fix }, reading.place);
  const props = { ...sceneDefinition.defaults };
  readProps(sceneDefinition, authored, props, reading);
  if (authored.exitStart !== undefined && props.transition !== 'dissolve') {
    warn(
      'unused-exit-start',
      'exitStart belongs to transition="dissolve".',
      'Remove exitStart, or the transition.',
    );
  }
  for (const name of ['enter', 'exit', 'stagger']) {
    if (authored[name] === undefined) continue;
    warn('unknown-prop', `${name} is not a prop of Scene.`, `Put ${name} on an element or a Group in it.`);
  }
  return props;
}

function fitsLimit(scene: StoryNode, { compilation, place }: Reading): boolean {
  let count = 0;
  const pending = [scene];
  for (let node = pending.pop(); node && count <= limits.elementsPerScene; node = pending.pop()) {
    for (const child of node.children ?? []) {
      count++;
      if (child.children?.length) pending.push(child);
    }
  }
  if (count <= limits.elementsPerScene) return true;
  const message = `a scene holds at most ${limits.elementsPerScene} elements; this one plays empty.`;
  compilation.report(
    { code: 'limit-exceeded', message, fix: 'Spread the elements over several scenes.' },
    place,
  );
  return false;
}

/** A scene's own elements. Its settings go to `settings`, replacing those carried so far. */
function readContents(scene: StoryNode, reading: Reading, settings: Map<string, ElementNode>): ElementNode[] {
  const elements: ElementNode[] = [];
  const declared = new Set<string>();
  for (const child of scene.children ?? []) {
    const element = readElement(child, reading, 1);
    const { name, setting } = child.definition;
    if (element === undefined) continue;
    if (setting === undefined) {
      if (element !== DISABLED) elements.push(element);
    } else if (element === DISABLED) {
      if (!declared.has(setting)) settings.delete(setting);
    } else if (declared.has(setting)) {
      reading.compilation.report(
        {
          code: 'duplicate-id',
          message: `a scene takes one ${name}; the first is used.`,
          fix: 'Remove one.',
        },
        { name, id: setting, source: child.source, parent: reading.place },
      );
    } else {
      declared.add(setting);
      settings.set(setting, element);
    }
  }
  return elements;
}

/** Validates a story's scenes and carries their settings forward. */
export function readScenes(nodes: readonly StoryNode[], compilation: Compilation): SceneNode[] {
  const headings = readHeadings(nodes, compilation);
  const settings = new Map<string, ElementNode>();
  return headings.map(({ node, authored, place }, index) => {
    const reading = { compilation, context: compilation.contextFor(index, headings.length), place };
    const props = readSceneProps(authored, reading);
    const own = fitsLimit(node, reading) ? readContents(node, reading, settings) : [];
    const manager = settings.get(progressManagerDefinition.setting!);
    return {
      id: place.id,
      props,
      reading,
      pacing: (manager?.props ?? progressManagerDefinition.defaults) as Pacing,
      pacingPlace: { name: 'ProgressManager', id: manager?.id, source: manager?.source, parent: place },
      elements: [...settings.values()].filter((setting) => setting !== manager).concat(own),
    };
  });
}
