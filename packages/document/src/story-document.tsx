import { describeError, ScrollStory, type SceneEngineProps } from '@scenewright/core';
import { EngineContext } from '@scenewright/core/tooling';
import { Suspense, use, useMemo, type ElementType, type ReactNode } from 'react';
import { catalogOf, loadLibraries, type Libraries } from './catalog.ts';
import { checkDocument, usesOf, type CheckedDocument } from './check-document.ts';
import { firstPlayerOf, toElements } from './to-elements.ts';

/** The engine's props go to the document's first player. */
export interface StoryDocumentProps extends Omit<SceneEngineProps, 'children'> {
  /** The document, as `JSON.parse` gives it. It need not be trusted. */
  readonly value: unknown;
  /** More that it may name: a plugin's elements, or your own components, which must then distrust their props. */
  readonly components?: Readonly<Record<string, ElementType>> | undefined;
  /** Shown while the packages that it uses are loading. */
  readonly fallback?: ReactNode;
}

type Loaded = { readonly libraries: Libraries } | { readonly error: unknown };

/** `use` needs the same promise in every render. */
const loads = new Map<string | undefined, Promise<Loaded>>();

function librariesFor(uses: readonly string[] | undefined): Promise<Loaded> {
  const key = uses?.toSorted().join();
  const load =
    loads.get(key) ??
    loadLibraries(uses).then(
      (libraries) => ({ libraries }),
      (error: unknown) => ({ error }),
    );
  loads.set(key, load);
  return load;
}

function failedToLoad(error: unknown): CheckedDocument {
  const message = `The code that plays the document could not be loaded (${describeError(error)}).`;
  return { used: [], problems: [{ code: 'asset-failed', message, fix: 'Reload the page.', path: [] }] };
}

function Played({ value, components, ...playerProps }: Omit<StoryDocumentProps, 'fallback'>): ReactNode {
  const isInEngine = use(EngineContext) !== undefined;
  const loaded = use(librariesFor(usesOf(value)));
  const { checked, exports } = useMemo(() => {
    if ('error' in loaded) return { checked: failedToLoad(loaded.error), exports: {} };
    const catalog = catalogOf(loaded.libraries, components);
    const named = [...catalog.components, ...catalog.plugins].map(
      ([name, one]) => [name, one.value] as const,
    );
    return { checked: checkDocument(value, catalog), exports: Object.fromEntries(named) };
  }, [value, loaded, components]);
  const scenes = useMemo(
    () => !firstPlayerOf(checked.story) && toElements(checked, { exports }),
    [checked, exports],
  );
  if (!scenes) return toElements(checked, { exports, playerProps });
  return isInEngine ? (
    scenes
  ) : (
    <ScrollStory inferPlugins {...playerProps}>
      {scenes}
    </ScrollStory>
  );
}

/** Plays a JSON document. Scenes with no player of their own play in the engine round it, or else as a scrolling page. */
export function StoryDocument({ fallback, ...props }: StoryDocumentProps): ReactNode {
  return (
    <Suspense fallback={fallback}>
      <Played {...props} />
    </Suspense>
  );
}
