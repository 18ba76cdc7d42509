import { motionPropNames } from '../define-element.ts';
import type { Place } from '../diagnostics.ts';
import { INVALID } from '../kinds/prop-kind.ts';
import { limits } from '../limits.ts';
import { progressManagerDefinition, type Pacing } from '../progress-manager.ts';
import { sameItems } from '../same-items.ts';
import { sceneDefinition, type SceneProps } from '../scene.ts';
import type { ElementNode, Props, StoryNode } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { Input, type Work } from './inputs.ts';
import { readContents, type Contents } from './read-contents.ts';
import { wrongParent } from './read-element.ts';
import { readProp, readProps, readingAt, type Reading } from './read-props.ts';
import { applyPortrait, enabledKind, idKind } from './shared-props.ts';

/** A valid scene. */
export interface SceneNode {
  readonly id: string;
  readonly props: SceneProps;
  readonly place: Place;
  readonly pacing: Pacing;
  /** Where the pacing was declared. */
  readonly pacingPlace: Place;
  readonly contents: Work<Contents>;
  /** Each is the same object as in the scene that declared it. */
  readonly settings: readonly ElementNode[];
  /** The settings, then the rest. It is the same array as in the last compilation if none has changed. */
  readonly elements: readonly ElementNode[];
}

interface SceneHeader {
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
function readSceneHeaders(nodes: readonly StoryNode[], compilation: Compilation): SceneHeader[] {
  const headers = new Map<string, SceneHeader>();
  for (const [index, node] of nodes.entries()) {
    const { definition, key, props, source } = node;
    const name = (definition === sceneDefinition ? key : undefined) ?? props.id;
    const unnamed = {
      name: definition.name,
      id: typeof name === 'string' ? name : undefined,
      source,
      parent: undefined,
    };
    const reading = readingAt(compilation, compilation.contextFor(index, nodes.length), unnamed);
    const overlaid = applyPortrait(props, reading);
    const authored = overlaid === INVALID ? props : overlaid;
    if (readProp('enabled', enabledKind, authored.enabled, reading) === false) continue;
    if (definition !== sceneDefinition) {
      compilation.report(wrongParent(definition, undefined), unnamed);
      continue;
    }
    const place = { ...unnamed, id: readSceneId(node, headers.size + 1, reading) };
    if (headers.size === limits.scenes) {
      const message = `a story holds at most ${limits.scenes} scenes; this one and those after it are left out.`;
      compilation.report({ code: 'limit-exceeded', message, fix: 'Split the story.' }, place);
      break;
    }
    if (headers.has(place.id)) {
      const message = 'an earlier scene has the same id, so this one is left out.';
      compilation.report({ code: 'duplicate-scene-id', message, fix: 'Give each scene its own key.' }, place);
    } else {
      headers.set(place.id, { node, authored, place });
    }
  }
  return [...headers.values()];
}

/** A scene with a wrong prop still plays, on that prop's default: its elements did nothing wrong. */
function readSceneProps(authored: Props, reading: Reading): SceneProps {
  const warn = (code: string, message: string, fix: string) =>
    reading.report({ code, severity: 'warning', message, fix });
  const props = { ...sceneDefinition.defaults };
  readProps(sceneDefinition, authored, props, reading);
  if (authored.exitStart !== undefined && props.transition !== 'dissolve') {
    warn(
      'unused-exit-start',
      'exitStart belongs to transition="dissolve".',
      'Remove exitStart, or the transition.',
    );
  }
  for (const name of ['enter', 'exit', 'stagger', ...motionPropNames]) {
    if (authored[name] === undefined) continue;
    warn('unknown-prop', `${name} is not a prop of Scene.`, `Put ${name} on an element or a Group in it.`);
  }
  return props;
}

/** Validates a story's scenes and carries their settings forward. */
export function readScenes(
  nodes: readonly StoryNode[],
  compilation: Compilation,
  earlier: readonly SceneNode[] = [],
): SceneNode[] {
  const headers = readSceneHeaders(nodes, compilation);
  const earlierById = new Map(earlier.map((scene) => [scene.id, scene]));
  const ids = headers.map(({ place }) => place.id);
  if (!sameItems(ids, [...earlierById.keys()])) compilation.inputs.changed |= Input.order;

  const carried = new Map<string, ElementNode>();
  return headers.map(({ node, authored, place }, index) => {
    const reading = readingAt(compilation, compilation.contextFor(index, headers.length), place);
    const before = earlierById.get(place.id);
    const props = readSceneProps(authored, reading);
    const contents = readContents(node, reading, before?.contents);
    for (const [id, setting] of contents.value.settings) {
      if (setting) carried.set(id, setting);
      else carried.delete(id);
    }
    const manager = carried.get(progressManagerDefinition.setting!);
    const settings = [...carried.values()].filter((setting) => setting !== manager);
    const unchanged = before?.contents === contents && sameItems(before.settings, settings);
    return {
      id: place.id,
      props,
      place,
      pacing: (manager?.props ?? progressManagerDefinition.defaults) as Pacing,
      pacingPlace: { name: 'ProgressManager', id: manager?.id, source: manager?.source, parent: place },
      contents,
      settings,
      elements: unchanged ? before.elements : settings.concat(contents.value.elements),
    };
  });
}
