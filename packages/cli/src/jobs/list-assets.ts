import type { AssetCompression, Timeline } from '@scenewright/compiler';

/** A file that an element loads. */
export interface ListedAsset {
  /** As the story has it. */
  readonly url: string;
  /** How its loader lets it be compressed, if at all. */
  readonly format?: AssetCompression['format'] | undefined;
  readonly maxSize?: number | undefined;
  /** What a compressed copy needs imported. */
  readonly imports?: readonly string[] | undefined;
}

export interface SceneAssets {
  /** The images in a story's text are listed together, with no scene. */
  readonly id?: string | undefined;
  readonly assets: readonly ListedAsset[];
}

/** The files of each scene. A scene that is in several timelines, such as a wide and a portrait one, is listed once. */
export function listAssets(timelines: readonly Timeline[]): SceneAssets[] {
  const scenes = new Map<string, ListedAsset[]>();
  for (const { id, assets } of timelines.flatMap(({ segments }) => segments)) {
    const listed = assets.map(({ url, loader: { compression }, state }) => ({
      url,
      format: compression?.format,
      maxSize: compression?.maxSize?.(state.props),
      imports: compression?.imports,
    }));
    scenes.set(id, [...(scenes.get(id) ?? []), ...listed]);
  }
  return [...scenes].map(([id, assets]) => ({ id, assets }));
}
