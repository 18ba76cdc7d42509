import { catalogOf, checkDocument, loadLibraries, usesOf } from '@scenewright/document/tooling';
import { MATH_STYLES } from '../markdown/math-styles.ts';
import { SourceError } from '../report.ts';
import { ownModule, specifier } from '../story/project.ts';
import { importPlugins } from './import-plugins.ts';
import { readJson } from './read-json.ts';

/**
 * The module of a document. It imports only what the document names, and holds the document as data, so no text of
 * the document becomes code. With `development`, its elements know their lines and its problems are reported.
 */
export async function compileDocument(file: string, development: boolean): Promise<string> {
  const { value, locate } = readJson(file);
  const uses = usesOf(value);
  const catalog = catalogOf({ ...(await loadLibraries()), ...(await importPlugins(file, uses)) });
  const checked = checkDocument(value, catalog, locate);
  if (!checked.story) throw new SourceError(checked.problems[0]!);

  const imports = checked.used.map((name, index) => {
    const { library } = catalog.components.get(name) ?? catalog.plugins.get(name)!;
    return `import { ${name} as used${index} } from ${JSON.stringify(library)};`;
  });
  // A built page holds no path of the machine that built it.
  const played = development ? checked : checkDocument(value, catalog);
  const data = JSON.stringify({ ...played, problems: development ? played.problems : [] });
  return [
    `import { documentPage } from ${specifier(ownModule('page/document-page'))};`,
    ...imports,
    ...(checked.used.includes('Math') ? [`import ${JSON.stringify(MATH_STYLES)};`] : []),
    `const exports = { ${checked.used.map((name, index) => `${name}: used${index}`).join(', ')} };`,
    // Written out as an object, in which a build for an audience can find the notes. No key of it is `__proto__`.
    `export default documentPage(${data}, exports);`,
  ].join('\n');
}
