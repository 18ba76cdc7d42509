import { pathToFileURL } from 'node:url';
import { parseSync, type Plugin } from 'vite';
import { SCRIPT } from './source-reader.ts';

const AS_BASE = /(?<=,\s*|createRequire\()import\.meta\.url(?=\s*,?\s*\))/g;

/** Keeps `new URL('./file', import.meta.url)` pointing beside the source, rather than beside the bundle. */
export const keepModuleUrls: Plugin = {
  name: 'scenewright:module-urls',
  transform: {
    filter: { code: 'import.meta.url', id: { exclude: /\0/ } },
    handler(code, id) {
      // The same words may be text, as on a slide that shows code.
      const { importMetas } = parseSync(SCRIPT.test(id) ? id : 'compiled.js', code).module;
      const starts = new Set(importMetas.map(({ start }) => start));
      const url = JSON.stringify(pathToFileURL(id).href);
      // No line moves.
      return {
        code: code.replace(AS_BASE, (words, at: number) => (starts.has(at) ? url : words)),
        map: null,
      };
    },
  },
};
