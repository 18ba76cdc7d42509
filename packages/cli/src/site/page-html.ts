import { basename, dirname, extname, join } from 'node:path';
import { findPackage } from '../story/libraries.ts';

export interface PageSettings {
  readonly title: string;
  readonly lang: string;
  readonly background?: string | undefined;
}

/** The style sheet that declares "Inter Variable". A browser fetches only the scripts that the page uses. */
export const fontStyles = (): string => join(findPackage('@fontsource-variable/inter')!, 'wght.css');

/** The title of a page that has no other: the file's name, or its folder's when that says more. */
export function titleFromPath(story: string): string {
  const name = basename(story, extname(story));
  return (/^(story|index|main)$/.test(name) && basename(dirname(story))) || name;
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page round a story. `head` is HTML. */
export function pageHtml({ title, lang, background }: PageSettings, head: string): string {
  const colour = background ? `html{background:${background}}` : '';
  return `<!doctype html>
<html lang="${escape(lang)}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escape(title)}</title>
    <style>${colour}body{margin:0;font-family:"Inter Variable",system-ui,sans-serif}</style>
    ${head}
  </head>
  <body>
    <div id="root"></div>
    <noscript>This story needs JavaScript.</noscript>
  </body>
</html>
`;
}

/** The site's icon from public/. Without one, an empty icon spares the browser a request that would fail. */
export function iconLink(publicNames: readonly string[]): string {
  const name = ['favicon.svg', 'favicon.ico', 'favicon.png'].find((icon) => publicNames.includes(icon));
  return `<link rel="icon" href="${name ? `./${name}` : 'data:,'}">`;
}
