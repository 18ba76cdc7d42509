import { launchBrowser, openPage, serve, type OpenOptions } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

export const BASE = '/some/deep path/';

/** One browser for a test file. `visit` opens a built site under a base path and a strict content policy. */
export function useSiteVisits() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  return async function visit(site: string, options?: OpenOptions) {
    const html = readFileSync(join(site, 'index.html'), 'utf8');
    const headers = { 'content-type': 'text/html', 'content-security-policy': "script-src 'self'" };
    const server = await serve(
      { [BASE]: (response) => response.writeHead(200, headers).end(html) },
      { [BASE]: site },
    );
    const page = await openPage(browser, server.url + BASE, options);
    onTestFinished(async () => void (await Promise.all([page.context().close(), server.close()])));
    const scripts = () =>
      [...new Set(server.requests)]
        .filter((path) => path.endsWith('.js'))
        .map((path) => path.slice(BASE.length));
    const sources = () => scripts().map((name) => readFileSync(join(site, name), 'utf8'));
    return {
      page,
      html,
      requests: server.requests,
      scripts,
      sources,
      /** The gzipped size of the JavaScript fetched so far, in kB. */
      kilobytes: () => sources().reduce((sum, code) => sum + gzipSync(code).length, 0) / 1000,
      /** The scripts that the page's HTML names. */
      named: Array.from(html.matchAll(/"\.\/(assets\/[^"]+\.js)"/g), (match) => match[1]!),
    };
  };
}
