import {
  describeError,
  diagnose,
  sceneDefinition,
  type Diagnostic,
  type ElementDefinition,
  type Place,
  type Problem,
  type Story,
  type StoryNode,
} from '@scenewright/compiler';
import { createElement, isValidElement, type Context, type ReactNode } from 'react';
import { sceneContentDefinition } from './scene-content.ts';
import {
  authoredKey,
  contextProvidedBy,
  isDom,
  isHidden,
  isLayer,
  isSuspended,
  portalContainerOf,
  type Fiber,
} from './fiber.ts';
import { fillOpening, fillSettings, fillSlot, nestSlots } from './fill-in.ts';
import { Guard, type GuardState } from './guard.tsx';
import { OwnSceneContext, type SceneMark } from './own-scene-context.ts';
import { Report } from './report.tsx';
import { CollectorContext, DepthContext, SlotListenerContext } from './reporting.tsx';
import { sceneEditorHint, sceneWrapperName } from './scene-wrappers.ts';
import { Fallback, Slot, type SlotProps } from './slot.tsx';
import { sourceOf } from './source-positions.ts';
import { StoryRoot, type StoryRootProps } from './story-root.tsx';

/** What one engine's tree holds. */
export interface Collected {
  readonly story: Story;
  /** Some of it is still loading. */
  readonly suspended: boolean;
  /** It has a layer to be shown in. */
  readonly staged: boolean;
  /** The roots of engines inside this one, whose scenes are their own. */
  readonly nested: readonly Fiber[];
}

interface Provider {
  readonly context: Context<unknown>;
  readonly value: unknown;
  readonly outer: Provider | undefined;
}

interface Scope {
  readonly siblings: StoryNode[];
  readonly provider: Provider | undefined;
  /** The scene around this place, while DOM here would be its overlay. */
  readonly scene: { hasDom: boolean; container: unknown } | undefined;
  readonly place: Place | undefined;
  readonly slot?: SlotProps | undefined;
  /** Where the settings under a `Fallback` go. */
  readonly fallbacks?: StoryNode[];
  /** The component that was written in place of the scene to come. */
  readonly wrapper?: Fiber;
}

function provide(content: ReactNode, provider: Provider | undefined): ReactNode {
  return provider
    ? provide(createElement(provider.context, { value: provider.value }, content), provider.outer)
    : content;
}

function failureOf(fiber: Fiber, place: Place | undefined): Diagnostic | undefined {
  const { failure, children } = fiber.memoizedState as GuardState;
  if (!failure) return undefined;
  const diagnostic = diagnose(
    {
      code: 'component-threw',
      message: `A component threw "${describeError(failure.error)}", and is left out.`,
      fix: 'Fix the error in that component.',
    },
    place,
  );
  const source = isValidElement(children) ? sourceOf(children.props as object) : undefined;
  return { ...diagnostic, source: source ?? diagnostic.source };
}

/** Where the author wrote this, or the component that rendered it. A library's own JSX records no position. */
function nearestSource(fiber: Fiber | null): Diagnostic['source'] {
  if (!fiber || fiber.type === StoryRoot) return undefined;
  return sourceOf(fiber.memoizedProps) ?? nearestSource(fiber.return);
}

/** Reads a story out of the tree that React rendered under a `StoryRoot`. */
export function readStory(root: Fiber): Collected {
  const scenes: StoryNode[] = [];
  const diagnostics: Diagnostic[] = [];
  const nested: Fiber[] = [];
  const { defaults } = root.memoizedProps as Pick<StoryRootProps, 'defaults'>;
  const wholeStory = defaults && { defaults };
  let suspended = false;
  let staged = false;

  function readElement(fiber: Fiber, definition: ElementDefinition, scope: Scope): StoryNode {
    const written = fillSlot(fillSlot(fiber.memoizedProps, definition, scope.slot), definition, wholeStory);
    const authored = scope.wrapper ?? fiber;
    // An element that only a library writes has no position worth giving.
    const byLibrary = definition.implicit && !definition.setting;
    const source = byLibrary ? scope.place?.source : sourceOf(authored.memoizedProps, authored._debugStack);
    if (!fiber.child) return { definition, props: written, source };

    const isScene = definition === sceneDefinition;
    const key = isScene ? authoredKey(authored) : undefined;
    const id = key ?? (typeof written.id === 'string' ? written.id : undefined);
    const children: StoryNode[] = [];
    const fallbacks: StoryNode[] = [];
    const own = isScene ? { hasDom: false, container: undefined } : undefined;
    readChildren(fiber, {
      siblings: children,
      fallbacks,
      // A view has taken the slot's region, and its children are still owed the defaults.
      slot: 'placing' in definition && scope.slot ? { defaults: scope.slot.defaults } : undefined,
      provider: scope.provider,
      scene: own ?? (definition.content ? undefined : scope.scene),
      place: { name: definition.name, id, source, parent: scope.place },
    });
    fillSettings(children, fallbacks);
    if (own?.hasDom)
      children.push({ definition: sceneContentDefinition, props: { children: own.container }, source });

    const content = definition.content ? provide(written.children as ReactNode, scope.provider) : undefined;
    return {
      definition,
      key,
      writtenAs: sceneWrapperName(authored.type),
      editor: sceneEditorHint(authored.type),
      source,
      children,
      props: content ? { ...written, children: content } : written,
    };
  }

  function readChildren(parent: Fiber, scope: Scope): void {
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      const definition = (fiber.type as { definition?: ElementDefinition } | null)?.definition;
      const context = contextProvidedBy(fiber);
      if (definition && typeof fiber.type === 'function') {
        scope.siblings.push(readElement(fiber, definition, scope));
      } else if (fiber.type === Slot) {
        readChildren(fiber, { ...scope, slot: nestSlots(scope.slot, fiber.memoizedProps) });
      } else if (fiber.type === Fallback) {
        readChildren(fiber, { ...scope, siblings: scope.fallbacks ?? scope.siblings });
      } else if (fiber.type === Report) {
        const diagnostic = diagnose(fiber.memoizedProps as unknown as Problem, scope.place);
        diagnostics.push({ ...diagnostic, source: nearestSource(fiber) ?? diagnostic.source });
      } else if (sceneWrapperName(fiber.type)) {
        readChildren(fiber, { ...scope, wrapper: fiber });
      } else if (fiber.type === StoryRoot) {
        nested.push(fiber);
      } else if (context === CollectorContext) {
        if (parent === root) readChildren(fiber, scope);
      } else if (context === OwnSceneContext) {
        (fiber.memoizedProps.value as SceneMark).id = scope.place?.id ?? `scene-${scenes.length + 1}`;
        readChildren(fiber, scope);
      } else if (context && context !== DepthContext && context !== SlotListenerContext) {
        const provider = { context, value: fiber.memoizedProps.value, outer: scope.provider };
        readChildren(fiber, { ...scope, provider });
      } else if (!isHidden(fiber)) {
        note(fiber, scope);
        readChildren(fiber, scope);
      }
    }
  }

  function note(fiber: Fiber, { scene, place }: Scope): void {
    suspended ||= isSuspended(fiber);
    const failure = fiber.type === Guard && failureOf(fiber, place);
    if (failure) diagnostics.push(failure);
    staged ||= !scene && isLayer(fiber);
    if (!scene) return;
    // What a Scene itself renders comes before its portal, and is not the author's.
    if (scene.container && isDom(fiber)) scene.hasDom = true;
    scene.container ??= portalContainerOf(fiber);
  }

  const fallbacks: StoryNode[] = [];
  readChildren(root, {
    siblings: scenes,
    fallbacks,
    provider: undefined,
    scene: undefined,
    place: undefined,
  });
  fillOpening(scenes, fallbacks);
  return { story: { scenes, diagnostics }, suspended, staged, nested };
}
