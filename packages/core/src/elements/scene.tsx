import { sceneDefinition, type PropInputs } from '@scenewright/compiler';
import { Fragment, use, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { guardEach } from '../collect/guard.tsx';
import { OwnSceneContext, type SceneMark } from '../collect/own-scene-context.ts';
import { CollectorContext, useRendersInPlace, useReporting } from '../collect/reporting.tsx';
import { SceneHolderContext } from '../collect/scene-holder-context.ts';
import { withinElementLimit } from '../collect/within-limits.tsx';

/** There for screen readers and search engines, without flashing past before the player starts. */
const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

function MountedScene({ children }: { readonly children: ReactNode }): ReactNode {
  const collector = use(CollectorContext);
  const [container] = useState(() => document.createElement('div'));
  // React can reorder scenes without rendering any of them. This marker's move is the only sign of it.
  const marker = useRef<HTMLTemplateElement>(null);
  useLayoutEffect(() => {
    if (!('watch' in collector)) return;
    collector.watch(container);
    if (marker.current?.parentNode) collector.watch(marker.current.parentNode);
  }, [collector, container]);
  return (
    <>
      <template ref={marker} />
      {/* React places each child of a new portal on its own, searching all the later ones: quadratic, unless there is one. */}
      {createPortal(<Fragment key="all">{children}</Fragment>, container)}
    </>
  );
}

/** A scene's props. Its `key` is its id. */
export type SceneProps = Omit<
  PropInputs<typeof sceneDefinition.props>,
  'enter' | 'exit' | 'stagger' | 'timing' | 'via' | 'hover'
> & {
  readonly children?: ReactNode;
};

/** One snapshot of the story: it says what is there, never how it moves. */
export function Scene(props: SceneProps): ReactNode {
  const isShown = useReporting(sceneDefinition, props);
  const inPlace = useRendersInPlace();
  const [mark] = useState<SceneMark>({ id: undefined });
  const Holder = use(SceneHolderContext);
  if (!isShown) return null;
  const children = (
    <OwnSceneContext value={mark}>{guardEach(withinElementLimit(props.children))}</OwnSceneContext>
  );
  const scene = inPlace ? (
    <section
      className="sw-scene-text"
      style={UNSEEN}
      aria-label={typeof props.title === 'string' ? props.title : undefined}
    >
      {children}
    </section>
  ) : (
    <MountedScene>{children}</MountedScene>
  );
  return Holder ? <Holder mark={mark}>{scene}</Holder> : scene;
}
Scene.definition = sceneDefinition;
