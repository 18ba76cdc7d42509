import { Slot, type ElementDefinition, type SlotProps } from '@scenewright/core';
import {
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { fingerprintOf } from '../authored-children.ts';
import { useSlide, type SlideState } from './slide-state.ts';
import { useStore } from './store.ts';
import { transcribe, type Line } from './transcribe.ts';
import { useSteps } from './use-steps.ts';

/** What is kept of content while it is unmounted. */
interface RetainedContent {
  readonly fingerprint: string;
  readonly lines: readonly Line[];
  readonly steps: number;
  /** What links can lead to, and whether each is in a step. */
  readonly anchors: readonly { readonly id: string; readonly isInStep: boolean }[];
}

const anchorsIn = (node: Element): RetainedContent['anchors'] =>
  Array.from(node.querySelectorAll('[id]:not(svg *)'), (element) => ({
    id: element.id,
    isInStep: element.closest('[data-sw-step]') !== null,
  }));

function Placeholder({ lines, steps, anchors }: RetainedContent): ReactNode {
  const node = useRef<HTMLDivElement>(null);
  useSteps(node, steps);
  return (
    <div ref={node} className="sw-transcript">
      {anchors.map(({ id, isInStep }, index) => (
        <span key={index} id={id} data-sw-anchor={isInStep ? 'step' : 'slide'} />
      ))}
      {lines.map(({ Tag, text }, index) => (
        <Tag key={index}>{text}</Tag>
      ))}
    </div>
  );
}

interface UnmountWhenFarProps {
  readonly slide: SlideState;
  readonly className: string;
  readonly hasSceneElements: RefObject<boolean>;
  readonly children: ReactNode;
}

function UnmountWhenFar({ slide, className, hasSceneElements, children }: UnmountWhenFarProps): ReactNode {
  const node = useRef<HTMLDivElement>(null);
  const far = useStore(slide.near) === false;
  const fingerprint = useMemo(() => fingerprintOf(children), [children]);
  const [retained, setRetained] = useState<RetainedContent>();
  const isUnmounted = far && retained?.fingerprint === fingerprint;
  useLayoutEffect(() => {
    if (!far) setRetained(undefined);
    else if (!isUnmounted && !hasSceneElements.current)
      setRetained({
        fingerprint,
        lines: transcribe(node.current!),
        steps: slide.stepsWithin(node.current!),
        anchors: anchorsIn(node.current!),
      });
  }, [slide, hasSceneElements, far, isUnmounted, fingerprint]);
  return (
    <div ref={node} className={className}>
      {isUnmounted ? <Placeholder {...retained} /> : children}
    </div>
  );
}

interface SlidePartProps extends Pick<SlotProps, 'x' | 'y' | 'w' | 'h' | 'portrait' | 'children'> {
  readonly className: string;
  /** Called when it turns out to hold an element that fills a region. Keep it stable. */
  readonly onFigure?: () => void;
}

/**
 * A part of a slide that is live only while the slide is near. Far away, its text stays for screen readers and
 * its steps still count. One that holds scene elements is always live, as the story must not change under way.
 * Only rendering tells which it is, so each part is mounted once when the deck loads.
 */
export function SlidePart({ className, onFigure, children, ...region }: SlidePartProps): ReactNode {
  const slide = useSlide();
  const hasSceneElements = useRef(false);
  const onElement = useCallback(
    ({ props }: ElementDefinition) => {
      hasSceneElements.current = true;
      if ('w' in props) onFigure?.();
    },
    [onFigure],
  );
  return (
    <Slot {...region} onElement={onElement}>
      {slide && <UnmountWhenFar {...{ slide, className, hasSceneElements }}>{children}</UnmountWhenFar>}
    </Slot>
  );
}
