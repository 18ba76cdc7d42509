import { Component, use, useLayoutEffect, type Context, type ReactNode } from 'react';
import { useLayoutHints } from '../base/layout-hints.ts';
import { ancestorsOf, contextProvidedBy } from './fiber.ts';
import { Guard } from './guard.tsx';
import { CollectorContext, useRendersInPlace } from './reporting.tsx';
import { StoryRoot } from './story-root.tsx';

interface ContentSourceProps {
  /** Where its element was written. */
  readonly source: unknown;
  readonly children: ReactNode;
}

interface WatchProps extends ContentSourceProps {
  readonly contexts: readonly Context<unknown>[];
}

function Watch({ contexts, source, children }: WatchProps): ReactNode {
  const hints = useLayoutHints({ content: { source } });
  const collector = use(CollectorContext);
  for (const context of contexts) use(context);
  useLayoutEffect(() => {
    if ('changed' in collector) collector.changed();
  });
  return (
    useRendersInPlace() && (
      <div {...hints}>
        <Guard>{children}</Guard>
      </div>
    )
  );
}

/**
 * Stands where an element's content was written. The content itself is mounted in the overlay layer, under
 * copies of the providers above this place, so this must report when one of their values changes.
 */
export class ContentSource extends Component<ContentSourceProps> {
  override render(): ReactNode {
    const ancestors = ancestorsOf(this);
    const top = ancestors.findIndex(({ type }) => type === StoryRoot);
    const contexts = ancestors.slice(0, top).flatMap((fiber) => contextProvidedBy(fiber) ?? []);
    return <Watch contexts={contexts} {...this.props} />;
  }
}
