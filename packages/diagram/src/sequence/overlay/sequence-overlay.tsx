import type { OverlayProps } from '@scenewright/core';
import { FigureOverlay, useFigureState, type FigurePointerEvent } from '@scenewright/marks';
import { useState, type ReactNode } from 'react';
import { follow } from '../../overlay/follow-link.ts';
import { useLastState } from '../../overlay/use-last-state.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';
import { Transcript } from './transcript.tsx';

/** A sequence diagram's links, its poster, and its text for screen readers. */
export function SequenceOverlay({ id }: OverlayProps): ReactNode {
  const state = useFigureState(id, 'SequenceDiagram');
  const [hovered, setHovered] = useState<string>();

  const last = useLastState(id, 'SequenceDiagram');

  const hrefOf = (full: string | undefined) =>
    state?.node.children.find((child) => `${id}/${child.id!}` === full)?.props.href as string | undefined;

  function onPointer({ type, item, nativeEvent }: FigurePointerEvent): void {
    const href = hrefOf(item?.id);
    setHovered(href && item?.id);
    if (type === 'click' && href && !nativeEvent.defaultPrevented) follow(href, nativeEvent);
  }

  const diagram = (state ?? last)?.node;
  const description = (diagram?.props as SequenceProps | undefined)?.description;
  const transcript = diagram && (
    <figure>
      {description && <figcaption>{description}</figcaption>}
      <Transcript id={id} diagram={diagram} live={state !== undefined} onFocus={setHovered} />
    </figure>
  );
  const active = hrefOf(hovered) && hovered;
  return (
    <FigureOverlay
      id={id}
      name="SequenceDiagram"
      input={active}
      onPointer={onPointer}
      cursor={active && 'pointer'}
      hidden={transcript}
    />
  );
}
