import { corePlugin, INVALID, ProgressManager, Scene, type Plugin, type Timeline } from '@scenewright/core';
import { createElement, type ComponentType, type ReactNode } from 'react';
import { otherValue } from './sample-values.ts';
import type { ConformanceSuite, ElementCase, PropCase, Props } from './suite.ts';

export const VIEWPORT = { width: 320, height: 180 };

/** A scene, by its place among those given to `storyOf`, and the progress through it. */
export type ScenePoint = readonly [scene: number, at: number];

/** One prop at two values. */
export interface PropChange extends PropCase {
  readonly before: Props;
  readonly after: Props;
  /** Whether there is a value halfway between the two. */
  readonly interpolates: boolean;
}

const LEAD_IN_SCENES = 2;

export function pluginsOf({ plugin, plugins = [] }: ConformanceSuite): Plugin[] {
  return plugin.name === 'core' ? [plugin, ...plugins] : [corePlugin(), plugin, ...plugins];
}

export function baseOf({ element, base }: ElementCase): Props {
  return element.definition.setting ? { ...base } : { id: 'subject', ...base };
}

/** A scene's content: the element with these props in its surroundings, or with `null` the surroundings alone. */
export function contentOf(subject: ElementCase, props: Props | null, wrap = subject.wrap): ReactNode {
  const element = props && createElement(subject.element as unknown as ComponentType<Props>, props);
  return wrap ? wrap(element) : element;
}

/** The surroundings with the element turned off, which also ends a setting that is being carried. */
export function contentWithout(subject: ElementCase): ReactNode {
  return contentOf(subject, { ...baseOf(subject), enabled: false });
}

/** Whether a prop's effect is something other than a picture or markup. */
export function isUnseen({ unseen, props }: ElementCase, name: string): boolean {
  const own = props?.[name];
  return (unseen ?? own?.unseen ?? own?.act ?? own?.silences ?? own?.rewords) !== undefined;
}

export function changeOf(subject: ElementCase, name: string): PropChange {
  const { definition } = subject.element;
  const kind = definition.props[name]!;
  const given = subject.props?.[name] ?? {};
  const before = { ...baseOf(subject), ...given.with };
  const current = before[name] === undefined ? kind.default : kind.parse(before[name]);
  const value = given.value ?? (current === INVALID ? undefined : otherValue(kind, current));
  if (value === undefined) {
    throw new Error(`${definition.name} needs a sample: props: { ${name}: { value } }, ${kind.expected}.`);
  }
  const interpolates = kind.codec !== undefined && current !== undefined && given.cuts === undefined;
  return { ...given, before, after: { ...before, [name]: value }, interpolates };
}

const plainScene = (key: string, content: ReactNode): ReactNode => (
  <Scene key={key} transition="crossfade">
    {content}
  </Scene>
);

/** One scene for each content. Two come first that wind the clock on, as loops show nothing of their speed at zero. */
export function storyOf({ around, scene = plainScene }: ConformanceSuite, contents: ReactNode[]): ReactNode {
  const scenes = [
    plainScene('wind', <ProgressManager animationTimeScale={0.7} />),
    plainScene('stop', <ProgressManager animationTimeScale={0} />),
    ...contents.map((content, index) => scene(`s${index}`, content)),
  ];
  return around ? around(scenes) : scenes;
}

export function segmentOf(timeline: Timeline, scene: number): Timeline['segments'][number] {
  return timeline.segments[LEAD_IN_SCENES + scene]!;
}

export function progressOf(timeline: Timeline, [scene, at]: ScenePoint): number {
  const { start, end } = segmentOf(timeline, scene);
  return start + (end - start) * at;
}

/** The element comes, changes every prop that needs no set-up of its own, and goes. */
export function lifecycleOf(subject: ElementCase): ReactNode[] {
  const base = baseOf(subject);
  const changes = Object.keys(subject.element.definition.props)
    .filter((name) => subject.element.definition.props[name]!.codec && !subject.props?.[name])
    .map((name) => [name, changeOf(subject, name).after[name]] as const);
  const changed = { ...base, ...Object.fromEntries(changes) };
  const [first, last] = [contentWithout(subject), contentWithout(subject)];
  return [first, contentOf(subject, base), contentOf(subject, changed), last];
}
