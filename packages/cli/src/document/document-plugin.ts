import { normalizePath, type Plugin, type Rolldown } from 'vite';

export const DOCUMENT = /\.json$/i;

/** Vite reads any path that ends in `.json` as data, so a document's module is given another. */
const SUFFIX = '.document.js';

/** The file that a module was made from. */
export const fileOfModule = (id: string): string =>
  id.toLowerCase().endsWith(`.json${SUFFIX}`) ? id.slice(0, -SUFFIX.length) : id;

/** Has Vite read a command's story as a document, if it is a JSON file. Any other JSON file stays data. */
export function documentPlugin(story: string): Plugin | false {
  const file = normalizePath(story);
  async function load(development: boolean): Promise<string> {
    const { compileDocument } = await import('./compile-document.ts');
    return compileDocument(story, development);
  }
  const resolveId = (id: string) =>
    [file, file + SUFFIX].includes(id.replace(/^\/@fs(?=\/)/, '')) ? file + SUFFIX : null;
  // Without this, Vite would find what the document uses only when it is opened, and reload the page.
  const scan: Rolldown.Plugin = {
    name: 'scenewright:document:scan',
    resolveId,
    load: (id) => (id === file + SUFFIX ? load(true).catch(() => '') : null),
  };
  return (
    DOCUMENT.test(file) && {
      name: 'scenewright:document',
      enforce: 'pre',
      config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [scan] } } }),
      resolveId,
      // No module has the file's own path, so Vite cannot tell which one an edit changes.
      hotUpdate({ file: edited }) {
        const module = edited === file && this.environment.moduleGraph.getModuleById(file + SUFFIX);
        return module ? [module] : undefined;
      },
      load(id) {
        if (id !== file + SUFFIX) return null;
        this.addWatchFile(file);
        const { command, oxc } = this.environment.config;
        return load(
          command === 'serve' || (oxc && typeof oxc.jsx === 'object' && oxc.jsx.development === true),
        );
      },
    }
  );
}
