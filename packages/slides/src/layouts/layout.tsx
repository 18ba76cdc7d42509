import { Report } from '@scenewright/core';
import { createContext, use, useId, useLayoutEffect, type ReactNode } from 'react';
import { useSlide, type SlideState } from '../deck/slide-state.ts';
import { useStore } from '../deck/store.ts';
import { domProps, type DomProps } from '../dom-props.ts';
import { LayoutMarker } from '../markers.ts';

export const InsideLayoutContext = createContext(false);

interface LayoutProps extends DomProps {
  readonly name: string;
  readonly children: ReactNode;
}

function FirstLayout({ slide, ...props }: LayoutProps & { readonly slide: SlideState }): ReactNode {
  const id = useId();
  const { layouts } = slide;
  useLayoutEffect(() => {
    layouts.set([...layouts.get(), id]);
    return () => layouts.set(layouts.get().filter((other) => other !== id));
  }, [layouts, id]);
  return (
    useStore(layouts).indexOf(id) <= 0 && (
      <div data-layout={props.name} {...domProps('sw-layout', props)}>
        <InsideLayoutContext value={true}>{props.children}</InsideLayoutContext>
      </div>
    )
  );
}

/** What all layouts have in common: each needs a slide, and is shown only if it is that slide's first. */
export function Layout(props: LayoutProps): ReactNode {
  const slide = useSlide();
  const nested = use(InsideLayoutContext);
  if (!slide) {
    return (
      <Report
        code="wrong-parent"
        message={`${props.name} cannot stand outside a Slide.`}
        fix='Put it in a <Slide key="name">.'
      />
    );
  }
  return (
    <>
      <LayoutMarker name={props.name} />
      {!nested && <FirstLayout slide={slide} {...props} />}
    </>
  );
}
