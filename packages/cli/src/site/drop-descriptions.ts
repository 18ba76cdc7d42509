import { normalizePath, parseSync, Visitor, type Plugin } from 'vite';
import type { Library } from '../story/libraries.ts';

function withoutAbouts(id: string, code: string): string {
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
}

/** Line breaks stay, since a preprocessor directive needs its own line. */
const trimOurShaders = (code: string): string =>
  code.replace(/(?<=\/\* glsl \*\/ ?`)[^`]*/g, (glsl) =>
    glsl.replace(/\n\s*\/\/[^\n$]*(?=\n)/g, '').replace(/\n\s+/g, '\n'),
  );

/** three keeps each of its shaders as a string on one line. */
const trimThreesShaders = (code: string): string =>
  code.replace(/^(var|const) [\w$]+ = ".*/gm, (line) => line.replace(/\\n(\\t)+/g, '\\n'));

/**
 * Drops what the libraries hold only for people to read, and a minifier cannot know to be that: the `about` of
 * our elements' props, and the comments and indentation of shaders.
 */
export function dropDescriptions(libraries: readonly Library[]): Plugin {
  const ours = libraries.filter(({ name }) => name.startsWith('@scenewright/'));
  const folders = ours.map(({ folder }) => `${normalizePath(folder)}/dist/`);
  return {
    name: 'scenewright:drop-descriptions',
    transform: {
      filter: { id: /\/(dist\/.*|three\/build\/three\.module)\.js$/, code: /about:|glsl/ },
      handler(code, id) {
        if (id.endsWith('/three.module.js')) return trimThreesShaders(code);
        return folders.some((folder) => id.startsWith(folder))
          ? trimOurShaders(withoutAbouts(id, code))
          : null;
      },
    },
  };
}
