/** Marks a component that renders one `Scene` and is written in its place: its `key` is the scene's id. */
export function wrapsScene<Wrapper extends object>(name: string, component: Wrapper): Wrapper {
  return Object.assign(component, { sceneWrapperName: name });
}

export const sceneWrapperName = (type: unknown): string | undefined =>
  (type as { sceneWrapperName?: string } | null)?.sceneWrapperName;
