import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { bindMedia } from './deck/bind-media.ts';
import { useSlide } from './deck/slide-state.ts';
import { useStore } from './deck/store.ts';
import type { DomProps } from './dom-props.ts';
import { Fitter } from './layouts/fitter.tsx';
import { onDemand } from './on-demand.tsx';

const Morphs = onDemand('morphing', async () => (await import('./morph/morphs.tsx')).Morphs);

interface SlideSheetProps extends DomProps {
  readonly label: string | undefined;
  readonly children: ReactNode;
}

/** A slide's DOM. Content that stands in no layout gets margins here, and shrinks to fit them. */
export function SlideSheet({ label, children, ...props }: SlideSheetProps): ReactNode {
  const slide = useSlide()!;
  const root = useRef<HTMLDivElement>(null);
  const current = useStore(slide.current);
  const bare = useStore(slide.layouts).length === 0;
  useLayoutEffect(() => bindMedia(root.current!, slide), [slide]);
  const near = useStore(slide.near);
  const [morphing, setMorphing] = useState<Element>();
  useLayoutEffect(
    () => setMorphing(near && root.current!.querySelector('[data-morph]') ? root.current! : undefined),
    [near, current, children],
  );
  return (
    <>
      <div
        ref={root}
        role="group"
        aria-roledescription="slide"
        aria-label={label}
        aria-current={current || undefined}
        {...props}
      >
        <div className="sw-parts">{children}</div>
      </div>
      {morphing && <Morphs sheet={morphing} />}
      {bare && <Fitter name="content" box={root} />}
    </>
  );
}
