import { basename, dirname, extname, join } from 'node:path';
import { findPackage } from '../story/libraries.ts';
import { staticPage } from './static-page.ts';

export interface PageSettings {
  readonly title: string;
  readonly description?: string | undefined;
  readonly lang: string;
  readonly background?: string | undefined;
  /** The story as HTML, for a browser that runs no JavaScript. */
  readonly content?: string | undefined;
  /** The elements that style it. */
  readonly styles?: string | undefined;
}

/** The style sheet that declares "Inter Variable". A browser fetches only the scripts that the page uses. */
export const fontStyles = (): string => join(findPackage('@fontsource-variable/inter')!, 'wght.css');

/** The font's Latin part in a built site. Our packages hold the same file, and the bundler keeps any one of its names. */
export const LATIN_FONT = /^assets\/inter-latin-(?!ext-).*\.woff2$/;

/** The title of a page that has no other: the file's name, or its folder's when that says more. */
export function titleFromPath(story: string): string {
  const name = basename(story, extname(story));
  return (/^(story|index|main)$/.test(name) && basename(dirname(story))) || name;
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page round a story. `head` is HTML. */
export function pageHtml(
  { title, description, lang, background, content, styles = '' }: PageSettings,
  head: string,
  body = '<div id="root"></div>',
): string {
  const colour = background ? `html{background:${background}}` : '';
  const metas = [
    ['property="og:title"', title],
    ['name="description"', description],
    ['property="og:description"', description],
  ].flatMap(([key, value]) => (value ? `<meta ${key} content="${escapeHtml(value)}">` : []));
  return `<!doctype html>
<html lang="${escapeHtml(lang)}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escapeHtml(title)}</title>
    ${metas.join('\n    ')}
    ${styles}
    <style>${colour}@layer scenewright-text{body{margin:0;font-family:"Inter Variable",system-ui,sans-serif}}</style>
    ${head}
  </head>
  <body>
    ${body}
    ${content === undefined ? '<noscript>This story needs JavaScript.</noscript>' : staticPage(content)}
  </body>
</html>
`;
}

/** The site's icon from public/. Without one, an empty icon spares the browser a request that would fail. */
export function iconOf(publicNames: readonly string[]): string {
  const name = ['favicon.svg', 'favicon.ico', 'favicon.png'].find((icon) => publicNames.includes(icon));
  return name ? `./${name}` : 'data:,';
}

export const iconLink = (publicNames: readonly string[]): string =>
  `<link rel="icon" href="${iconOf(publicNames)}">`;
