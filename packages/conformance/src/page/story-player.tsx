import {
  SceneReel,
  useTimeline,
  type Diagnostic,
  type SceneEngineHandle,
  type Timeline,
} from '@scenewright/core';
import { createRef, useLayoutEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  baseOf,
  contentOf,
  contentWithout,
  lifecycleOf,
  pluginsOf,
  progressOf,
  storyOf,
  changeOf,
  VIEWPORT,
  type ScenePoint,
} from '../stories.tsx';
import type { ConformanceSuite, ElementCase } from '../suite.ts';
import { keepSharedContext } from './keep-shared-context.tsx';

/**
 * Names a story, as JSX cannot be sent to a page. `subject` is an index into the suite's cases.
 * Of a prop's two values, `kept` has the first throughout, `played` the second, and `changed` one after the other.
 */
export type StoryName =
  | { readonly story: 'lifecycle'; readonly subject: number; readonly required: boolean }
  | { readonly story: 'kept' | 'changed' | 'played'; readonly subject: number; readonly prop: string }
  | { readonly story: 'generated'; readonly name: string }
  | { readonly story: 'all' };

/** Pairs of scenes: the element, plain and then with each file that it takes, and its leaving. */
function withEachAsset(subject: ElementCase): ReactNode[] {
  const { assetNames, setting } = subject.element.definition;
  const changes = assetNames.map((prop) => changeOf(subject, prop));
  const shown = [
    contentOf(subject, baseOf(subject)),
    ...changes.map(({ after, wrap }) => contentOf(subject, after, wrap)),
  ];
  // A setting would otherwise be carried, and paid for, to the end.
  return shown.flatMap((content) => [content, setting ? contentWithout(subject) : null]);
}

function countingCalls(value: unknown, onCall: () => void): unknown {
  if (typeof value !== 'function') return value;
  return (...args: unknown[]): unknown => {
    onCall();
    return Reflect.apply(value, undefined, args);
  };
}

function contentsOf(
  { cases, generated }: ConformanceSuite,
  name: StoryName,
  onCall: () => void,
): ReactNode[] {
  if (name.story === 'generated') return [generated![name.name]];
  if (name.story === 'all') return cases.flatMap(withEachAsset);
  const subject = cases[name.subject]!;
  if (name.story === 'lifecycle') {
    const lifecycle = lifecycleOf(subject);
    return name.required ? [null, ...lifecycle.slice(1, -1), null] : lifecycle;
  }
  const { before, after, wrap, following } = changeOf(subject, name.prop);
  const counted = { ...after, [name.prop]: countingCalls(after[name.prop], onCall) };
  const scenes = { kept: [before, before], changed: [before, after], played: [counted, counted] };
  const contents = scenes[name.story].map((props) => contentOf(subject, props, wrap));
  return following ? [...contents, following] : contents;
}

/** Runs in the page: one engine, which is given each story in turn. */
export function createStoryPlayer(suite: ConformanceSuite) {
  const root = createRoot(document.querySelector('#root')!);
  const engine = createRef<SceneEngineHandle>();
  const diagnostics: Diagnostic[] = [];
  let timeline: Timeline | undefined;
  let calls = 0;

  function WatchTimeline(): null {
    const current = useTimeline();
    useLayoutEffect(() => void (timeline = current));
    return null;
  }

  return {
    /** Returns how many scenes it has. */
    async show(name: StoryName): Promise<number> {
      const contents = contentsOf(suite, name, () => calls++);
      const props = { ...VIEWPORT, plugins: pluginsOf(suite), ref: engine };
      flushSync(() =>
        root.render(
          <SceneReel {...props} onDiagnostic={(diagnostic) => diagnostics.push(diagnostic)}>
            {storyOf(suite, contents)}
            <WatchTimeline />
          </SceneReel>,
        ),
      );
      engine.current!.pause();
      await engine.current!.ready;
      await engine.current!.drawn();
      return contents.length;
    },
    async seek(point: ScenePoint): Promise<void> {
      engine.current!.seek(progressOf(timeline!, point));
      await engine.current!.drawn();
    },
    engine: () => engine.current,
    keepSharedContext,
    takeCalls(): number {
      const taken = calls;
      calls = 0;
      return taken;
    },
    elementNames: () => [...timeline!.definitions].map(({ name }) => name),
    unmount: () => flushSync(() => root.render(null)),
    takeDiagnostics: () => diagnostics.splice(0),
  };
}

export type StoryPlayer = ReturnType<typeof createStoryPlayer>;
