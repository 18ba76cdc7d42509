import { decodeHTMLStrict } from 'entities';
import { notCarried, type Say } from './mermaid-diagram.ts';

/** Font Awesome's names, and the Heroicons that show the same thing. */
export const ICONS = new Map(
  Object.entries({
    ban: 'no-symbol',
    bell: 'bell',
    bolt: 'bolt',
    book: 'book-open',
    camera: 'camera',
    'camera-retro': 'camera',
    check: 'check',
    clock: 'clock',
    cloud: 'cloud',
    code: 'code-bracket',
    cog: 'cog-6-tooth',
    database: 'circle-stack',
    desktop: 'computer-desktop',
    envelope: 'envelope',
    file: 'document',
    folder: 'folder',
    gear: 'cog-6-tooth',
    globe: 'globe-alt',
    heart: 'heart',
    home: 'home',
    key: 'key',
    lock: 'lock-closed',
    mobile: 'device-phone-mobile',
    search: 'magnifying-glass',
    server: 'server',
    'shopping-cart': 'shopping-cart',
    spinner: 'arrow-path',
    star: 'star',
    truck: 'truck',
    user: 'user',
    users: 'users',
  }),
);

/** The icon that stands for one of Mermaid's, such as `fa:user`. */
export function readIcon(name: string, say: Say): string | undefined {
  const ours = ICONS.get(/^fa[bklrs]?:(?:fa-)?(.+)/.exec(name)?.[1] ?? '');
  if (!ours)
    say(notCarried(`The icon "${name}"`, 'Give the node an icon from ui:, tech:, aws: or gcp:, or a URL.'));
  return ours && `ui:${ours}`;
}

/** The URL of an image, as an icon. A story would take anything else for the name of an icon. */
export function readImage(url: string, say: Say): string | undefined {
  if (/^(https?|data):/i.test(url) || (/[./]/.test(url) && !/^[\w-]+:/.test(url))) return url;
  say(notCarried(`The image "${url}"`, 'Give the node an icon: the URL of an image.'));
  return undefined;
}

const INLINE_ICON = /\bfa[bklrs]?:fa-[\w-]+ ?/g;
const LINE_BREAK = /<\/?br\s*\/?>|<\/(p|div|li|h[1-6])>|\\n/gi;
/** Only these are markup: `List<Item>` is text. */
const TAG =
  /<\/?(a|b|big|center|code|div|em|font|h[1-6]|hr|i|img|li|ol|p|s|small|span|strong|sub|sup|u|ul)(\s[^<>]*)?\/?>/g;
const EMPHASIS = /(?<!\w)(\*\*|__|\*|_)(?=\S)(.+?)(?<=\S)\1(?!\w)/g;

const withoutEmphasis = (markdown: string): string =>
  markdown.replace(EMPHASIS, (_, __, inner: string) => withoutEmphasis(inner));

/** Mermaid writes an entity with a `#`, as in `#quot;` and `#9829;`, and takes HTML's too. */
const decode = (text: string): string =>
  text.replace(/&#?\w+;|#(\w+);/g, (written, name: string | undefined) => {
    const entity = name === undefined ? written : `&${/^\d+$/.test(name) ? '#' : ''}${name};`;
    const decoded = decodeHTMLStrict(entity);
    return decoded === entity ? written : decoded;
  });

/** The plain text of a label as Mermaid writes it. With `takesIcon`, the first icon in it that we have. */
export function readLabel(written: string, say: Say, takesIcon = false): { label: string; icon?: string } {
  const unquoted = written.trim().replace(/^"([^"]*)"$/, '$1');
  const markdown = /^`([^]*)`$/.exec(unquoted)?.[1];
  const formatted = (markdown ?? unquoted).replace(LINE_BREAK, '\n');
  const plain = (markdown === undefined ? formatted : withoutEmphasis(formatted)).replace(TAG, '');
  if (plain !== formatted)
    say(notCarried('Formatting inside a label', 'Its text is kept. A node can also have a sublabel.'));

  let icon: string | undefined;
  const text = plain.replace(INLINE_ICON, (name) => {
    if (takesIcon && !icon) icon = readIcon(name.trim(), say);
    else
      say(notCarried(`The icon "${name.trim()}"`, 'A node or a group has one icon, and an edge has none.'));
    return '';
  });
  const label = decode(
    text
      .split('\n')
      .map((line) => line.trim())
      .join('\n')
      .trim(),
  );
  return icon ? { label, icon } : { label };
}
