// The images that a story shows as DOM. No element loads them, so they are found in its prerendered page.
import { escapeUTF8 } from 'entities';
import { parse } from 'node-html-parser';
import type { Plugin } from 'vite';
import type { SceneAssets } from '../jobs/list-assets.ts';
import type { Preparation } from '../jobs/prepare.ts';
import { sizeAttributes } from '../page/image-sizes.ts';
import { ownModule, specifier } from '../story/project.ts';
import type { Optimized } from './optimize-assets.ts';

const MODULE = 'scenewright:text-images';

/** One with a `srcset` has had its sizes chosen by its author. */
const imagesIn = (html = '') =>
  parse(html)
    .querySelectorAll('img[src]')
    .filter((image) => !image.hasAttribute('srcset'));

/** The story with those images listed. */
export function withTextImages(story: Preparation): Preparation {
  const urls = imagesIn(story.prerendered?.html).map((image) => image.getAttribute('src')!);
  const inText: SceneAssets = { assets: urls.map((url) => ({ url, format: 'image', maxSize: Infinity })) };
  return { ...story, sceneAssets: [...(story.sceneAssets ?? []), inText] };
}

/** Gives the page's JSX runtime the code that finds their copies, if the story has any. */
export const textImagesModule = (preparing: Promise<Preparation>): Plugin => ({
  name: MODULE,
  resolveId: { order: 'pre', filter: { id: new RegExp(`^${MODULE}$`) }, handler: (id) => `\0${id}` },
  load: {
    filter: { id: new RegExp(`${MODULE}$`) },
    async handler() {
      const { prerendered } = await preparing;
      return imagesIn(prerendered?.html).length > 0
        ? `export { withCopy } from ${specifier(ownModule('page/image-copy'))};`
        : 'export const withCopy = (props) => props;';
    },
  },
});

/** Gives each image in prerendered markup the sizes that it is going to have in the live page. */
export function withImageSizes(html: string, { table }: Optimized): string {
  return imagesIn(html).reduceRight((text, image) => {
    const url = `.${image.getAttribute('src')!}`;
    const widths = table.find((file) => file.url === url && file.sizes)?.sizes;
    if (!widths) return text;
    const fromRoot = widths.map(({ url, width }) => ({ url: url.slice(1), width }));
    const { sizes, srcSet } = sizeAttributes(fromRoot, image.getAttribute('sizes'));
    const added = `${image.hasAttribute('sizes') ? '' : ` sizes="${sizes}"`} srcset="${escapeUTF8(srcSet)}"`;
    const at = image.range[0] + '<img'.length;
    return text.slice(0, at) + added + text.slice(at);
  }, html);
}
