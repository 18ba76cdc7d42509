/** Makes every colour kind read all of CSS: for tools that parse the built-in elements' props outside a compilation. */
export async function loadAllColors(): Promise<void> {
  (await import('./fetched-colors.ts')).enableAllColors();
}
