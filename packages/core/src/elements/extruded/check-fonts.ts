import { describeError, type FileCheck } from '@scenewright/compiler';
import { download } from '../../assets/download.ts';
import { isFontLoader, type TextStyle, type Typeface } from './extrusion.ts';

const isRemote = (url: string): boolean => /^(https?:)?\/\//i.test(url);

/** Reports what a browser would once the story's fonts had loaded: files that are broken, and glyphs that they lack. */
const checkFonts: FileCheck = async ({ segments }, report) => {
  const typefaces = new Map<string, Typeface | undefined>();
  for (const { url, loader, state } of segments.flatMap(({ assets }) => assets)) {
    if (!isFontLoader(loader) || isRemote(url) || typefaces.has(url)) continue;
    try {
      typefaces.set(url, await loader.load(url, () => download(url, { mostBytes: loader.mostBytes })));
    } catch (error) {
      typefaces.set(url, undefined);
      const message = `font="${url}" could not be loaded: ${describeError(error)}.`;
      report({ code: 'asset-failed', message, fix: 'Give the URL of a font file in public/.' }, state);
    }
  }
  for (const state of segments.flatMap(({ states }) => [...states.values()])) {
    if (!isFontLoader(state.definition.props.font?.loader) || state.props.text === undefined) continue;
    const typeface = typefaces.get(state.props.font as string);
    for (const problem of typeface?.problemsWith(state.props as unknown as TextStyle) ?? [])
      report(problem, state);
  }
};

export default checkFonts;
