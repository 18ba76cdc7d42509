import type { AssetLoader, AssetUse, BrowserStandIns, FileCheck } from '@scenewright/compiler';
import type { CheckedLoader, Review } from '../assets/checked-loader.ts';
import { download } from '../assets/download.ts';
import { isSameProp, loadFailure } from '../assets/file-error.ts';
import { isFontLoader, type TextStyle } from './extruded/extrusion.ts';

const isRemote = (url: string): boolean => /^(https?:)?\/\//i.test(url);

/** Reads a file as its loader would in a page. It imports no loader, since that would put each in every bundle. */
async function read({ url, loader }: AssetUse, browser: BrowserStandIns): Promise<Review | undefined> {
  const bytes = () => download(url, { mostBytes: loader.mostBytes });
  if ('check' in loader) return (loader as CheckedLoader).check(await bytes(), browser);
  if (isFontLoader(loader)) {
    const typeface = await loader.load(url, bytes);
    return ({ props }) =>
      props.text === undefined ? [] : typeface.problemsWith(props as unknown as TextStyle);
  }
  if (loader.compression?.format === 'image') await browser.checkImage(new Uint8Array(await bytes()));
  return undefined;
}

/** Reports what a browser would once the story's images, panoramas, fonts, drawings and videos had loaded. */
const checkFiles: FileCheck = async ({ segments }, report, browser) => {
  const reviews = new Map<AssetLoader, Map<string, Review | undefined>>();
  for (const { assets } of segments) {
    const failed = new Map<AssetUse, unknown>();
    for (const use of assets.filter(({ url }) => !isRemote(url))) {
      const { url, loader, state } = use;
      const known = reviews.get(loader) ?? new Map<string, Review | undefined>();
      reviews.set(loader, known);
      if (!known.has(url))
        known.set(url, await read(use, browser).catch((error: unknown) => void failed.set(use, error)));
      for (const problem of known.get(url)?.(state) ?? []) report(problem, state);
    }
    for (const [use, error] of failed) {
      const [first, ...others] = [...failed.keys()].filter((other) => isSameProp(use, other));
      if (use === first) report(loadFailure(use, error, others.length), use.state);
    }
  }
};

export default checkFiles;
