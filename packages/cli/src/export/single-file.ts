import type { Diagnostic } from '@scenewright/compiler';
import { lookup } from 'mrmime';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { InputError } from '../command.ts';
import { bundleSite, type PageKind } from '../site/bundle-site.ts';
import { expansionsScript, pageSettingsOf, type PageOptions } from '../site/build-site.ts';
import { escapeHtml, iconOf, pageHtml } from '../site/page-html.ts';
import { bytesOf, type SiteFiles } from '../site/write-site.ts';
import type { Project } from '../story/project.ts';
import { unpack } from './page/unpack.ts';

/** In base 64, more would pass the longest string that a browser can hold. */
const MAX_MEGABYTES = 350;

/** One script, which stands where the page does, with every URL as it was written: `unpack` finds them all. */
const SINGLE_FILE_PAGE: PageKind = {
  starter: 'export/page/start-packed',
  rebases: false,
  prerenders: 'document',
  config: {
    worker: { format: 'iife' },
    build: {
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: false, entryFileNames: '[name]-[hash].js' } },
    },
  },
};

const typeOf = (name: string): string => lookup(name) ?? 'application/octet-stream';

function checkSize(files: SiteFiles): void {
  const sizes = [...files.values()].map((file) =>
    'copyOf' in file ? statSync(file.copyOf).size : file.contents.length,
  );
  const megabytes = Math.ceil(sizes.reduce((sum, size) => sum + size, 0) / 1e6);
  if (megabytes <= MAX_MEGABYTES) return;
  throw new InputError(
    `The story's files come to ${megabytes} MB, and one HTML file holds ${MAX_MEGABYTES} MB. Take what it does not use out of public/, or use scenewright build.`,
  );
}

const remoteFile = (url: string): Diagnostic => ({
  code: 'remote-file',
  severity: 'warning',
  message: `"${url}" is on another host, so the HTML file needs a network to show it.`,
  fix: 'Put a copy in public/.',
});

/** Writes a story as one page that holds its code and all its files. */
export async function writeSingleFile(
  project: Project,
  options: PageOptions,
  path: string,
): Promise<Diagnostic[]> {
  const site = await bundleSite(project, SINGLE_FILE_PAGE);
  const { files, entry, prepared } = site;
  checkSize(files);

  /** Removes a file from those to be packed, as it is written into the page in another way. */
  function extractText(name: string): string {
    const text = bytesOf(files.get(name)!).toString();
    files.delete(name);
    return text;
  }

  // What the page needs before any script runs, or with none, goes in as data URLs.
  function inline(url: string, folder = '/'): string {
    const name = posix.resolve(folder, unescape(url.replace(/[?#].*/s, ''))).slice(1);
    const file = files.get(name);
    return file ? `data:${typeOf(name)};base64,${bytesOf(file).toString('base64')}` : url;
  }
  const css = site.stylesheets.map(extractText).join('\n');
  const code = extractText(entry);
  const styles = css.replace(
    /(?<=url\()(['"]?)(.+?)(?=\1\))/g,
    (_, quote: string, url: string) => quote + inline(url, '/assets'),
  );
  const head = [
    `<link rel="icon" href="${inline(iconOf(site.publicNames))}">`,
    `<style>${styles.replaceAll('</', '<\\/')}</style>`,
    expansionsScript(prepared),
  ];
  const page = pageHtml(
    pageSettingsOf(project, prepared, options, (url, tag) => (tag === 'img' ? inline(url) : url)),
    head.join('\n    '),
  );
  const end = page.lastIndexOf('  </body>');

  writeFileSync(path, page.slice(0, end));
  const licences = extractText('assets/licenses.md').replaceAll('<', '&lt;');
  appendFileSync(path, `<script type="text/markdown" data-licenses>\n${licences}</script>\n`);
  for (const [name, file] of files) {
    const isOnlyInCss = !('copyOf' in file) && css.includes(posix.basename(name)) && !code.includes(name);
    if (isOnlyInCss) continue;
    const attributes = `data-file="${escapeHtml(name)}" data-type="${typeOf(name)}"`;
    appendFileSync(
      path,
      `<script type="text/plain" ${attributes}>${bytesOf(file).toString('base64')}</script>\n`,
    );
  }
  // As JSON, since code may hold "</script>" where no escape would leave its meaning alone.
  const story = `<script type="application/json" data-story>${JSON.stringify(code).replaceAll('<', '\\u003c')}</script>`;
  appendFileSync(path, `${story}\n<script>(${String(unpack)})()</script>\n${page.slice(end)}`);
  return [...prepared.diagnostics, ...(prepared.remoteFiles ?? []).map(remoteFile)];
}
