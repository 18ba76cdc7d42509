import type { Diagnostic } from '@scenewright/compiler';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { bundle } from '../story/bundle.ts';
import { ownModule, specifier, type Project } from '../story/project.ts';
import { chunksOf, reachable, trackLazyImports } from './chunk-graph.ts';
import { dropDescriptions } from './drop-descriptions.ts';
import { fontStyles, iconLink, pageHtml, titleFromPath } from './page-html.ts';
import { prepareStory, storedExpansions } from './prepare-story.ts';
import { shakeThree } from './shake-three.ts';
import type { SiteFiles } from './write-site.ts';

const SITE_MODULE = 'scenewright:site';
const JSX_SOURCE = 'scenewright:jsx';

export const publicNamesOf = ({ publicDir }: Project): string[] =>
  existsSync(publicDir) && statSync(publicDir).isDirectory() ? readdirSync(publicDir) : [];

/** Sends all JSX, that of libraries too, through the runtime that keeps URLs right under any base path. */
function siteRuntime(publicNames: readonly string[]): Plugin {
  const runtime = normalizePath(ownModule('page/jsx-runtime'));
  return {
    name: 'scenewright:site',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(scenewright:|react\/jsx-runtime$)/ },
      handler(id, importer) {
        if (id === SITE_MODULE) return `\0${id}`;
        return importer?.startsWith(runtime) ? null : this.resolve(runtime);
      },
    },
    load: {
      filter: { id: new RegExp(`${SITE_MODULE}$`) },
      handler: () => `export const publicNames = ${JSON.stringify(publicNames)};`,
    },
  };
}

function bundlePage(project: Project, plugins: Plugin[]): Promise<Rolldown.RolldownOutput> {
  // A module of its own, so that it runs before the story's does.
  const setUp = project.write(
    'set-up.js',
    `import { rebaseFetches } from ${specifier(ownModule('page/public-urls'))};
    rebaseFetches();`,
  );
  const input = project.write(
    'story.js',
    `import ${specifier(fontStyles())};
    import ${specifier(setUp)};
    import { mountStory } from ${specifier(ownModule('page/mount'))};
    import { siteBase } from ${specifier(ownModule('page/public-urls'))};
    import story from ${specifier(project.story)};
    mountStory(document.getElementById('root'), siteBase)(story);`,
  );
  return bundle(project, {
    base: './',
    plugins,
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false, importSource: JSX_SOURCE } },
    build: {
      write: false,
      license: { fileName: 'assets/licenses.md' },
      rolldownOptions: { input, optimization: { inlineConst: { mode: 'all', pass: 2 } } },
    },
  });
}

function publicFiles({ publicDir }: Project): SiteFiles {
  const names = readdirSync(publicDir, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(publicDir, name), { throwIfNoEntry: false })?.isFile());
  return new Map(files.map((name) => [normalizePath(name), { copyOf: join(publicDir, name) }]));
}

/** Builds a story into the files of a static site. */
export async function buildSite(
  project: Project,
  { title, lang }: { readonly title: string | undefined; readonly lang: string },
): Promise<{ files: SiteFiles; diagnostics: readonly Diagnostic[] }> {
  const publicNames = publicNamesOf(project);
  const lazy = trackLazyImports();
  const [preparing, bundling] = [
    prepareStory(project),
    bundlePage(project, [
      siteRuntime(publicNames),
      lazy.plugin,
      shakeThree,
      dropDescriptions(project.libraries),
    ]),
  ];
  // Both are over before either's failure is thrown, and the first explains a mistake better.
  await Promise.allSettled([preparing, bundling]);
  const prepared = await preparing;
  const { output } = await bundling;

  const chunks = chunksOf(output);
  const entry = chunks.find(({ isEntry }) => isEntry)!;
  const eager = [...reachable([entry], chunks)];
  const styles = new Set(
    eager.toReversed().flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]),
  );
  const preloads = [
    ...eager.slice(1).map(({ fileName }) => fileName),
    ...lazy.filesFor(prepared.lazyImports, entry, chunks),
  ];
  const expansions = storedExpansions(prepared.expansions);
  const head = [
    iconLink(publicNames),
    ...[...styles].map((file) => `<link rel="stylesheet" href="./${encodeURI(file)}">`),
    `<script type="module" src="./${encodeURI(entry.fileName)}"></script>`,
    ...preloads.map((file) => `<link rel="modulepreload" href="./${encodeURI(file)}">`),
    ...(expansions
      ? [`<script type="application/json" data-scenewright-expansions>${expansions}</script>`]
      : []),
  ];
  const settings = {
    title: title ?? prepared.title ?? titleFromPath(project.story),
    lang,
    background: prepared.background,
  };

  const files: SiteFiles = publicNames.length > 0 ? publicFiles(project) : new Map<never, never>();
  const diagnostics = [...prepared.diagnostics];
  if (files.has('index.html')) {
    const message = "public/index.html is left out, because the story's page has that name.";
    diagnostics.push({ code: 'public-index', severity: 'warning', message, fix: 'Rename it.' });
  }
  for (const file of output)
    files.set(file.fileName, { contents: file.type === 'chunk' ? file.code : file.source });
  files.set('index.html', { contents: pageHtml(settings, head.join('\n    ')) });
  return { files, diagnostics };
}
