import { formatDiagnostic } from '@scenewright/compiler';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Preparation } from '../../jobs/prepare.ts';
import { exitCodeOf } from '../../report.ts';
import { ownModule, specifier } from '../../story/project.ts';
import { publicFiles } from '../bundle-site.ts';
import { bytesOf, type SiteFiles } from '../write-site.ts';
import { withFirstPicture } from './app-page.ts';
import { drawPosters, NO_PICTURES } from './draw-posters.ts';

const STARTER = '/@scenewright/first-picture';

interface FirstPictureOptions {
  readonly posters: boolean;
  readonly url: string | undefined;
  /** The stories that each page loads as it opens, by its path from the root, once the pages have been made. */
  readonly pages: ReadonlyMap<string, readonly Preparation[]>;
}

/** What leads from a page to the site's root. */
export const baseOf = ({ base }: ResolvedConfig, path: string): string =>
  base === './' ? `${posix.relative(posix.dirname(path), '/') || '.'}/` : base;

/** The part of the Vite plugin that gives an app's pages something to show at once. */
export function firstPicture({ posters, url, pages }: FirstPictureOptions): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'scenewright:first-picture',
    apply: 'build',
    configResolved: (resolved) => void (config = resolved),
    transformIndexHtml: {
      order: 'pre',
      // A page with no script has no story.
      handler: (html) =>
        /<script\b[^>]*\btype=["']?module/i.test(html)
          ? [{ tag: 'script', attrs: { type: 'module', src: STARTER }, injectTo: 'head-prepend' }]
          : [],
    },
    resolveId: { order: 'pre', filter: { id: new RegExp(`^${STARTER}$`) }, handler: () => `\0${STARTER}` },
    load: {
      filter: { id: new RegExp(`${STARTER}$`) },
      handler: () =>
        `import { startFirstPicture } from ${specifier(ownModule('page/first-picture'))};\nstartFirstPicture();`,
    },
    generateBundle: {
      // Only now are the pages and their scripts as they will be served.
      order: 'post',
      async handler(_, bundle) {
        const files: SiteFiles =
          config.publicDir && existsSync(config.publicDir)
            ? publicFiles(config.publicDir)
            : new Map<never, never>();
        for (const file of Object.values(bundle))
          files.set(file.fileName, { contents: file.type === 'chunk' ? file.code : file.source });

        for (const [path, stories] of pages) {
          const page = bundle[path.slice(1)];
          if (page?.type !== 'asset' || stories.length === 0) continue;
          const isWhole = stories.every(({ diagnostics }) => exitCodeOf(diagnostics) === 0);
          const remoteFiles = stories.flatMap((story) => story.remoteFiles ?? []);
          const served = config.base === './' ? '/' : config.base;
          const pictures =
            posters && isWhole
              ? await drawPosters({ files, path: page.fileName, base: served, remoteFiles })
              : NO_PICTURES;
          for (const [fileName, file] of pictures.files)
            if (!(fileName in bundle)) this.emitFile({ type: 'asset', fileName, source: bytesOf(file) });

          const base = baseOf(config, path);
          const root = url?.replace(/\/?$/, '/') ?? base;
          const { html, diagnostics } = withFirstPicture(
            { html: Buffer.from(page.source).toString(), stories, files, base, root },
            pictures,
          );
          page.source = html;
          for (const one of [...pictures.diagnostics, ...diagnostics])
            config.logger.warn(formatDiagnostic(one));
        }
      },
    },
  };
}
