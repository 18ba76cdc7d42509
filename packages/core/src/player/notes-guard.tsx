import { describeError } from '@scenewright/compiler';
import { Component, Suspense, type ReactNode } from 'react';

/** Notes that throw must not take the speaker's window or the remote with them in the middle of a talk. */
export class NotesGuard extends Component<{ readonly children: ReactNode }, { readonly cause?: string }> {
  override state: { readonly cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: describeError(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    return cause === undefined ? (
      <Suspense>{this.props.children}</Suspense>
    ) : (
      <i>These notes threw "{cause}".</i>
    );
  }
}
