import {
  Children,
  Component,
  Fragment,
  isValidElement,
  Suspense,
  type ContextType,
  type ReactNode,
} from 'react';
import { CollectorContext } from './reporting.tsx';

interface GuardProps {
  readonly children: ReactNode;
  /** For content outside the collected tree, whose failures nobody would otherwise see. */
  readonly onError?: (error: unknown) => void;
}

export interface GuardState {
  readonly failure: { readonly error: unknown } | undefined;
  readonly children: ReactNode;
}

/** Keeps a component that throws or suspends from taking its neighbours with it. New children get a new try. */
export class Guard extends Component<GuardProps, GuardState> {
  static override contextType = CollectorContext;
  override state: GuardState = { failure: undefined, children: this.props.children };

  static getDerivedStateFromError(error: unknown): Partial<GuardState> {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ children }: GuardProps, state: GuardState): GuardState | null {
    return children === state.children ? null : { failure: undefined, children };
  }

  override componentDidCatch(error: unknown): void {
    const collector = this.context as ContextType<typeof CollectorContext>;
    if ('changed' in collector) collector.changed();
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    return this.state.failure ? null : <Suspense>{this.props.children}</Suspense>;
  }
}

function cannotFail(child: unknown): boolean {
  if (!isValidElement<{ children?: ReactNode }>(child)) return false;
  const { definition } = child.type as { definition?: { name: string } };
  return definition !== undefined && definition.name !== 'Scene' && child.props.children === undefined;
}

const isSafeList = (children: ReactNode): boolean => Array.isArray(children) && children.every(cannotFail);

/** Guards each child on its own, except our own elements with no children, which cannot fail. */
export function guardEach(children: ReactNode): ReactNode {
  if (isSafeList(children)) return children;
  // `Children.map` copies every element that it meets, and a list may have thousands. It does not look into fragments.
  const keepWhole = (child: ReactNode, index: number) =>
    isSafeList(child) ? <Fragment key={`.list-${index}`}>{child}</Fragment> : child;
  return Children.map(Array.isArray(children) ? children.map(keepWhole) : children, (child) => {
    if (!isValidElement<{ children?: ReactNode }>(child) || cannotFail(child)) return child;
    return child.type === Fragment ? <>{guardEach(child.props.children)}</> : <Guard>{child}</Guard>;
  });
}
