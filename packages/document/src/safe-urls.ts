import { parseUrl, type PropKind } from '@scenewright/core';

/** What a prop's text is for: somewhere to go, a file to load, CSS, or none of these. */
export type Use = 'link' | 'file' | 'css' | 'text';

const SCHEMES = { link: ['http:', 'https:', 'mailto:', 'tel:'], file: ['http:', 'https:'] };

/** A file that is inline. An SVG runs no script as an image, and a link or a frame takes no `data:` at all. */
const INLINE_FILE =
  /^(image|video|audio|font|model)\/|^(text\/(csv|tab-sep|plain|vtt)|application\/(json|octet-stream))/i;

export function purposeOf(name: string, kind: PropKind | undefined): Use {
  if (name === 'href' || kind?.kind === 'link') return 'link';
  if (kind?.loader || /^(src|poster|data|url)$|[a-z](Src|Url)$/.test(name)) return 'file';
  return name === 'style' ? 'css' : 'text';
}

function isSafeUrl(text: string, use: 'link' | 'file'): boolean {
  // As a browser reads it, which skips tabs, line ends and leading spaces.
  const url = parseUrl(text, 'https://site.invalid/');
  if (!url) return false;
  return (
    SCHEMES[use].includes(url.protocol) ||
    (use === 'file' && url.protocol === 'data:' && INLINE_FILE.test(url.pathname))
  );
}

/** What the text should have been, if it is not safe. */
export function refusalOf(text: string, use: Use): string | undefined {
  if (use === 'link') return isSafeUrl(text, use) ? undefined : 'a relative, http, https, mailto or tel URL';
  // Whatever prop it is in, the command would read such a file from the disk.
  const urls = use === 'file' || /^file:(\S|.*[/\\])/is.test(text) ? [text] : [];
  for (const [, url] of text.matchAll(/\burl\(\s*['"]?([^'")]*)/gi)) if (use === 'css') urls.push(url!);
  return urls.every((url) => isSafeUrl(url, 'file'))
    ? undefined
    : 'a relative, http or https URL, or inline media';
}
