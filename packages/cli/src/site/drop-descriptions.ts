import { normalizePath, parseSync, Visitor, type Plugin } from 'vite';
import type { Library } from '../story/libraries.ts';

/** Empties the `about` of our own elements' props. It is for editors and the manual, and a site never shows it. */
export function dropDescriptions(libraries: readonly Library[]): Plugin {
  const ours = libraries.filter(({ name }) => name.startsWith('@scenewright/'));
  const folders = ours.map(({ folder }) => `${normalizePath(folder)}/dist/`);
  return {
    name: 'scenewright:drop-descriptions',
    transform: {
      filter: { id: /\/dist\/.*\.js$/, code: 'about:' },
      handler(code, id) {
        if (!folders.some((folder) => id.startsWith(folder))) return null;
        let result = '';
        let copied = 0;
        new Visitor({
          Property({ key, value }) {
            const isText = value.type === 'Literal' || value.type === 'TemplateLiteral';
            if (key.type !== 'Identifier' || key.name !== 'about' || !isText) return;
            result += `${code.slice(copied, value.start)}''`;
            copied = value.end;
          },
        }).visit(parseSync(id, code).program);
        return result + code.slice(copied);
      },
    },
  };
}
