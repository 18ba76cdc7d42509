import type { Props } from '@scenewright/compiler';
import { Component, type ReactNode } from 'react';
import type { Plugin } from './define-plugin.ts';
import { committedFiberOf, type Fiber } from './fiber.ts';
import { guardEach } from './guard.tsx';
import { CollectorContext, DepthContext, type Collector } from './reporting.tsx';
import { withinSceneLimit } from './within-limits.tsx';

/** What a story is compiled with. */
export interface StorySettings {
  readonly plugins: readonly Plugin[];
  readonly inferPlugins: boolean;
  readonly variables: Props | undefined;
}

export interface StoryRootProps {
  readonly settings: StorySettings;
  /** As a `Slot`'s, for the whole story. */
  readonly defaults?: Props | undefined;
  /** Called, at most once a microtask, with the committed tree. Returns whether to look again soon. */
  readonly onCommit: (root: Fiber, settings: StorySettings) => boolean;
  readonly children: ReactNode;
}

/** React does not say when a suspended boundary that holds no element of ours resolves. */
const SUSPENDED_POLL_MS = 50;

/** The top of one engine's story in React's tree. It turns many element updates into one `onCommit`. */
export class StoryRoot extends Component<StoryRootProps> {
  #queued = false;
  #mounted = false;
  #poll: ReturnType<typeof setTimeout> | undefined;
  #observer: MutationObserver | undefined;

  readonly #collector: Collector = {
    changed: () => {
      if (this.#queued) return;
      this.#queued = true;
      queueMicrotask(() => this.#commit());
    },
    watch: (node) => {
      this.#observer ??= new MutationObserver(this.#collector.changed);
      this.#observer.observe(node, { childList: true });
    },
  };

  #commit(): void {
    this.#queued = false;
    clearTimeout(this.#poll);
    const root = this.#mounted ? committedFiberOf(this) : undefined;
    if (root && this.props.onCommit(root, this.props.settings)) {
      this.#poll = setTimeout(this.#collector.changed, SUSPENDED_POLL_MS);
    }
  }

  override componentDidMount(): void {
    this.#mounted = true;
    this.#collector.changed();
  }

  override componentDidUpdate(): void {
    this.#collector.changed();
  }

  override componentWillUnmount(): void {
    this.#mounted = false;
    clearTimeout(this.#poll);
    this.#observer?.disconnect();
  }

  override render(): ReactNode {
    return (
      <CollectorContext value={this.#collector}>
        <DepthContext value={0}>{guardEach(withinSceneLimit(this.props.children))}</DepthContext>
      </CollectorContext>
    );
  }
}
