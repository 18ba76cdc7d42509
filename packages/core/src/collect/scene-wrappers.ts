import type { SceneEditorHint } from '@scenewright/compiler';

interface SceneWrapper {
  readonly sceneWrapperName?: string;
  readonly sceneEditorHint?: SceneEditorHint;
}

/** Marks a component that renders one `Scene` and is written in its place: its `key` is the scene's id. */
export function wrapsScene<Wrapper extends object>(
  name: string,
  component: Wrapper,
  editor?: SceneEditorHint,
): Wrapper {
  return Object.assign(component, { sceneWrapperName: name, sceneEditorHint: editor });
}

export const sceneWrapperName = (type: unknown): string | undefined =>
  (type as SceneWrapper | null)?.sceneWrapperName;

export const sceneEditorHint = (type: unknown): SceneEditorHint | undefined =>
  (type as SceneWrapper | null)?.sceneEditorHint;
