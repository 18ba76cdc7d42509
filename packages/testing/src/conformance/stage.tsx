import type { Diagnostic, Timeline } from '@scenewright/compiler';
import { SceneReel, useTimeline, type SceneEngineHandle } from '@scenewright/core';
import { createRef, useLayoutEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { leaseContext } from '../../../core/src/render/context-pool.ts';
import {
  baseOf,
  contentOf,
  contentWithout,
  lifeOf,
  pluginsOf,
  progressOf,
  storyOf,
  trialOf,
  VIEWPORT,
  type Moment,
} from './stories.tsx';
import type { ConformanceSuite, ElementCase } from './suite.ts';

/** Names a story, as JSX cannot be sent to a page. `subject` is an index into the suite's cases. */
export type StoryName =
  | { readonly story: 'life'; readonly subject: number; readonly essential: boolean }
  | { readonly story: 'kept' | 'changed'; readonly subject: number; readonly prop: string }
  | { readonly story: 'generated'; readonly name: string }
  | { readonly story: 'all' };

/** Pairs of scenes: the element, plain and then with each file that it takes, and its leaving. */
function paradeOf(subject: ElementCase): ReactNode[] {
  const { assetNames, setting } = subject.element.definition;
  const trials = assetNames.map((prop) => trialOf(subject, prop));
  const shown = [
    contentOf(subject, baseOf(subject)),
    ...trials.map(({ after, wrap }) => contentOf(subject, after, wrap)),
  ];
  // A setting would otherwise be carried, and paid for, to the end.
  return shown.flatMap((content) => [content, setting ? contentWithout(subject) : null]);
}

function contentsOf({ cases, generated }: ConformanceSuite, name: StoryName): ReactNode[] {
  if (name.story === 'generated') return [generated![name.name]];
  if (name.story === 'all') return cases.flatMap(paradeOf);
  const subject = cases[name.subject]!;
  if (name.story === 'life') {
    const life = lifeOf(subject);
    return name.essential ? [null, ...life.slice(1, -1), null] : life;
  }
  const { before, after, wrap } = trialOf(subject, name.prop);
  return [before, name.story === 'kept' ? before : after].map((props) => contentOf(subject, props, wrap));
}

/** A context that is destroyed takes its leaks with it. This makes engines borrow one that outlives them. */
function keepSharedContext(): void {
  for (let lease = leaseContext(); lease.canvas === lease.renderer.domElement;) lease = leaseContext();
}

/** Runs in the page: one engine, which is given each story in turn. */
export function createStage(suite: ConformanceSuite) {
  const root = createRoot(document.querySelector('#root')!);
  const engine = createRef<SceneEngineHandle>();
  const diagnostics: Diagnostic[] = [];
  let timeline: Timeline | undefined;
  keepSharedContext();

  function WatchTimeline(): null {
    const current = useTimeline();
    useLayoutEffect(() => void (timeline = current));
    return null;
  }

  return {
    /** Returns how many scenes it has. */
    async show(name: StoryName): Promise<number> {
      const contents = contentsOf(suite, name);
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
    async seek(moment: Moment): Promise<void> {
      engine.current!.seek(progressOf(timeline!, moment));
      await engine.current!.drawn();
    },
    elementNames: () => [...timeline!.definitions].map(({ name }) => name),
    unmount: () => flushSync(() => root.render(null)),
    takeDiagnostics: () => diagnostics.splice(0),
  };
}

export type Stage = ReturnType<typeof createStage>;
