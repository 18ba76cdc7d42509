import type { CheckedLoader } from '../../assets/checked-loader.ts';
import type { Extrusion, FontLoader } from './extrusion.ts';

/** Stands for the font that comes with the package. As a `data:` URL, it is taken for no file of the site or of another host. */
export const DEFAULT_FONT = 'data:,Inter';

/** Loads a TrueType, OpenType, WOFF or WOFF2 font. */
export const fontLoader: FontLoader = {
  readsFonts: true,
  async load(url, bytes, signal) {
    const reader = import('./read-font.ts');
    const [{ readFont }, data] = await Promise.all([
      reader,
      url === DEFAULT_FONT ? reader.then(({ downloadDefaultFont }) => downloadDefaultFont(signal)) : bytes(),
    ]);
    return readFont(data, url === DEFAULT_FONT ? 'The default font' : `font="${url.slice(0, 200)}"`);
  },
  mostBytes: 50_000_000,
  imports: () => ['./read-font.ts'],
};

/** Loads an SVG file as solids. */
export const outlineLoader: CheckedLoader<Extrusion> = {
  async load(_, bytes) {
    const [{ readSvg }, data] = await Promise.all([import('./read-svg.ts'), bytes()]);
    return readSvg(data);
  },
  async check(data, browser) {
    const { readSvg } = await import('./read-svg.ts');
    const { problems } = browser.withGlobals(() => readSvg(data));
    return () => problems;
  },
  mostBytes: 2_000_000,
  imports: () => ['./read-svg.ts'],
};
