import { layerOrderOf } from '@scenewright/core/tooling';
import { parse } from 'postcss';
import { bytesOf, type SiteFiles } from '../write-site.ts';

function layersIn(css: string): string[] {
  try {
    return parse(css).nodes.flatMap((node) =>
      node.type === 'atrule' && node.name === 'layer'
        ? node.params.split(',').map((name) => name.trim())
        : [],
    );
  } catch {
    // A browser reads what it can of a broken sheet, and the player then orders its layers.
    return [];
  }
}

/** The text of one of a site's style sheets. One from elsewhere has none. */
export function sheetText(files: SiteFiles, path: string): string {
  const file = files.get(path);
  return file ? Buffer.from(bytesOf(file)).toString() : '';
}

/**
 * Ranks the player's layers among those of these style sheets, as the player does once it runs. Without it, a reset
 * such as Tailwind's would strip the first scene until then. It goes before all other styles.
 */
export function layerOrderHtml(sheets: readonly string[]): string {
  const names = sheets.flatMap(layersIn).filter((name) => /^[\w.-]+$/.test(name));
  return names.length === 0 ? '' : `<style data-sw-layers>@layer ${layerOrderOf(names).join()};</style>`;
}
