import type { ElementDefinition } from './define-element.ts';
import type { Diagnostic, SourcePosition } from './diagnostics.ts';
import type { SceneEditorHint } from './editing.ts';
import type { OwnTiming } from './timing.ts';

/** Props by name. */
export type Props = Readonly<Record<string, unknown>>;

/** An element as it was written: nothing is validated yet. */
export interface StoryNode {
  readonly definition: ElementDefinition;
  readonly props: Props;
  readonly children?: readonly StoryNode[];
  /** The JSX key. It names a `Scene`, and means nothing on other elements. */
  readonly key?: string | undefined;
  /** For a `Scene`: the component that the author wrote in its place, such as `Slide`. */
  readonly writtenAs?: string | undefined;
  /** For a `Scene`: what that component tells an editor. */
  readonly editor?: SceneEditorHint | undefined;
  readonly source?: SourcePosition | undefined;
}

/** The compiler's input: scenes in order, and any mistakes found while gathering them. */
export interface Story {
  readonly scenes: readonly StoryNode[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** The size of the engine's viewport, in CSS pixels. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** What a function prop receives. */
export interface SceneSnapshotContext {
  readonly sceneIndex: number;
  readonly numScenes: number;
  readonly viewport: Viewport & { readonly aspect: number };
  readonly variables: Props;
  readonly assetsReady: boolean;
}

/** An element that has no state of its own, such as a `View`, as far as it bears on those written in it. */
export interface Container {
  readonly timing: OwnTiming | undefined;
  readonly stagger: number;
  readonly within: Container | undefined;
}

/** An element whose props are valid, with function props evaluated and defaults filled in. */
export interface ElementNode<Values = Props> {
  readonly definition: ElementDefinition;
  /** Its own id, without its parents'. */
  readonly id: string | undefined;
  readonly props: Values;
  /** The props as written, to tell a given value from a default. */
  readonly authored: Props;
  readonly enter: Props | undefined;
  readonly exit: Props | undefined;
  readonly stagger: number;
  readonly timing?: OwnTiming | undefined;
  readonly via?: readonly Props[] | undefined;
  readonly hover?: Props | undefined;
  readonly within?: Container | undefined;
  readonly children: readonly ElementNode[];
  readonly source: SourcePosition | undefined;
}

/** One element in one scene. */
export interface ElementState<Values = Props> {
  /** The full id: `parent/child`. */
  readonly id: string;
  readonly definition: ElementDefinition;
  readonly props: Values;
  readonly node: ElementNode<Values>;
  readonly parent: ElementState | undefined;
  /** The scene that declared it; a carried setting keeps its first. */
  readonly sceneId: string;
  /** Where its numbers start in a frame's `values`. The same in every scene. */
  readonly offset: number;
}
