import { describeValue, Scene, type Problem } from '@scenewright/core';
import { useEffect, useState, type ReactNode, type RefObject } from 'react';
import { reportAll } from '../check-props.tsx';
import { Slide } from '../slide.tsx';
import { authoredChildren } from '../authored-children.ts';

const FIX = 'Put it in a <Slide key="name">.';

/** What the player itself, the engine and the slides put in the player's element. */
const OURS = 'template,.sw-scene-text,.sw-deck-screen,.sw-scroll,.sw-speaker,.sw-diagnostics';

/** These show nothing, wherever they stand. */
const METADATA = ['style', 'link', 'meta', 'title', 'script'];

function nonSlideProblem(what: string, after: string | null | undefined): Problem {
  const where = after ? `after the slide "${after}"` : 'among the slides';
  return { code: 'not-a-slide', message: `${what} ${where} is not a Slide, and is not shown.`, fix: FIX };
}

function authoredNonSlides(children: ReactNode): Problem[] {
  let after: string | null | undefined;
  return authoredChildren(children).flatMap((child) => {
    if (typeof child === 'string')
      return child.trim() === '' ? [] : nonSlideProblem(`the text ${describeValue(child)}`, after);
    if (typeof child.type === 'string')
      return METADATA.includes(child.type) ? [] : nonSlideProblem(`<${child.type}>`, after);
    if (child.type === Slide) after = child.key;
    if (child.type !== Scene) return [];
    const message = `Scene "${child.key}" is not a Slide. It plays, without the deck's theme and steps.`;
    return { code: 'not-a-slide', severity: 'warning', message, fix: 'Write Slide in place of Scene.' };
  });
}

interface NonSlideChildrenProps {
  readonly root: RefObject<HTMLElement | null>;
  /** The player's children. */
  readonly source: ReactNode;
}

/** Reports what stands under the player and is not a slide: as written, or else as a component rendered it. */
export function NonSlideChildren({ root, source }: NonSlideChildrenProps): ReactNode {
  const [rendered, setRendered] = useState<string>();
  useEffect(
    () =>
      setRendered(
        [...root.current!.children].find((node) => !node.matches([OURS, ...METADATA].join()))?.localName,
      ),
    [root, source],
  );
  const written = authoredNonSlides(source);
  return reportAll(
    'SlidePlayer',
    written.length === 0 && rendered ? [nonSlideProblem(`a component's <${rendered}>`, undefined)] : written,
  );
}
