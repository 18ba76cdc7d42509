import { lookup } from 'mrmime';
import type { HtmlTagDescriptor } from 'vite';
import type { Poster } from '../../page/poster-list.ts';
import { escapeHtml, LATIN_FONT } from '../page-html.ts';
import type { Pictures, Still } from './draw-posters.ts';

type Tag = Pick<HtmlTagDescriptor, 'tag' | 'attrs'> & { readonly children?: string };

/** The posters that the page opens on, each for the windows that will show it. They go ahead of every script. */
export function posterPreloads(posters: readonly Poster[], base: string): Tag[] {
  const opening = posters.filter(({ inView }) => inView);
  return opening.map(({ story, aspect, file }) => {
    const hasTwo = posters.some((other) => other.story === story && other.aspect < 1 !== aspect < 1);
    const media = hasTwo && `(orientation:${aspect < 1 ? 'portrait' : 'landscape'})`;
    return {
      tag: 'link',
      attrs: { rel: 'preload', as: 'image', href: base + file, fetchpriority: 'high', media },
    };
  });
}

const cssString = (text: string): string =>
  `"${text.replace(/[^\w./-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `)}"`;

/**
 * Shows the first picture of each film that the page opens on, in the first scene's HTML and then in the player. A film's
 * canvas has no `width` until it has been drawn on.
 */
export function stillStyles(stills: readonly Still[], base: string): Tag[] {
  const rules = stills.map(({ id, fit, isTall, file }) => {
    const canvas = `.sw-film[data-id=${cssString(id)}]>canvas:not([width],[data-later])`;
    const background = `url(${cssString(base + file)}) center/${fit === 'fill' ? '100% 100%' : fit} no-repeat`;
    return `@media (orientation:${isTall ? 'portrait' : 'landscape'}){${canvas}{background:${background}}}`;
  });
  return rules.length > 0 ? [{ tag: 'style', children: rules.join('') }] : [];
}

/** The files that the first scene is going to fetch. A film is left until the script has come, which it would hold up. */
export const filePreloads = (urls: readonly string[]): Tag[] =>
  [...new Set(urls)]
    .filter((url) => !/^(video|audio)\//.test(lookup(url.replace(/[?#].*/s, '')) ?? ''))
    .map((href) => ({
      tag: 'link',
      attrs: { rel: 'preload', as: 'fetch', href, crossorigin: true, fetchpriority: 'low' },
    }));

/** The Latin part of the bundled font, if the first scene has text to set in it. A late font would move that text. */
export function fontPreload(fileNames: Iterable<string>, firstScene = ''): Tag[] {
  const file = [...fileNames].find((name) => LATIN_FONT.test(name));
  if (file === undefined || !/>[^<]*\w/.test(firstScene)) return [];
  return [{ tag: 'link', attrs: { rel: 'preload', as: 'font', href: `./${file}`, crossorigin: true } }];
}

/** The list that the player reads. `base` leads from the page to the site's root. */
export function posterScript(posters: readonly Poster[], base: string): Tag[] {
  if (posters.length === 0) return [];
  // A scene's id may hold "</script>".
  const children = JSON.stringify({ version: 1, posters }).replaceAll('<', '\\u003c');
  return [{ tag: 'script', attrs: { type: 'application/json', 'data-scenewright-posters': base }, children }];
}

/** What a site that shows a link to the page looks for. */
export function previewTags(image: string | undefined): Tag[] {
  if (image === undefined) return [];
  return [
    { tag: 'meta', attrs: { property: 'og:image', content: image } },
    { tag: 'meta', attrs: { name: 'twitter:card', content: 'summary_large_image' } },
  ];
}

/** The address of the drawn preview, from that of the site's root. */
export const previewAt = ({ preview }: Pictures, root: string): string | undefined =>
  preview && root + preview;

export function tagHtml({ tag, attrs = {}, children }: Tag): string {
  const attributes = Object.entries(attrs).map(([name, value]) =>
    typeof value === 'string' ? ` ${name}="${escapeHtml(value)}"` : value ? ` ${name}` : '',
  );
  return `<${tag}${attributes.join('')}>${children === undefined ? '' : `${children}</${tag}>`}`;
}
