import { decodeHTML, decodeHTMLStrict } from 'entities';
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
/** Blocks stand on lines of their own, however many of their tags meet. */
const BLOCK_EDGE = /(?:\s*<\/?(?:hr|p|div|[ou]l|li|h[1-6]|table|tr)(?:\s[^<>]*)?\/?>)+\s*/gi;
const LINE_BREAK = /\n?(?:<\/?br\s*\/?>|\\n)\n?/gi;
const TAG = /<\/?([a-z][a-z\d]*)(?:[\s=][^<>]*)?\/?>/gi;
/** Any other tag is markup only if it is closed too: `List<Item>` is text. */
const KNOWN_TAG = /^(a|b|big|center|code|em|font|i|img|s|small|span|strong|sub|sup|u)$/;

const EMPHASIS =
  /(?<!\\)(\*\*|\*)(?=[^\s*]|\*\S)(.+?)(?<=[^\s\\])\1|(?<![\w\\])(__|_)(?=\S)(.+?)(?<=[^\s\\])\3(?!\w)/g;
/** Outside a Markdown string only whole words are emphasised, so that `__init__` and paths with stars stay. */
const PLAIN_EMPHASIS = /(?<![^\s(])(\*{1,3}|_)(?=[\p{L}\p{N}])([^*_\n]+)(?<=\S)\1(?![^\s).,:;!?])/gu;
const LINK = /\[([^[\]\n]+)\]\([^()\s]*\)/g;
const ESCAPE = /\\([!-/:-@[-`{-~])/g;
/** Outside a Markdown string, the escapes that people write to keep Mermaid from seeing a list or emphasis. */
const PLAIN_ESCAPE = /\\([*_+-]|(?<=\d\\)[.)])/g;

const withoutEmphasis = (markdown: string): string =>
  markdown.replace(EMPHASIS, (...[, , starred, , underlined]: (string | undefined)[]) =>
    withoutEmphasis(starred ?? underlined!),
  );

function withoutTags(html: string): string {
  const tags = [...html.matchAll(TAG)];
  const namesOf = (closing: boolean) =>
    new Set(tags.flatMap(([tag, name]) => (tag.startsWith('</') === closing ? name! : [])));
  const [opened, closed] = [namesOf(false), namesOf(true)];
  // A browser drops a closing tag that has no name.
  return html
    .replaceAll('</>', '')
    .replace(TAG, (tag, name: string) =>
      KNOWN_TAG.test(name) || (opened.has(name) && closed.has(name)) ? '' : tag,
    );
}

/** Mermaid writes an entity with a `#`, as in `#quot;` and `#9829;`, and takes HTML's too, which may lack their `;`. */
const decode = (text: string): string =>
  text.replace(/&#\w+;?|&\w+;?|#(\w+);/g, (written, name: string | undefined) => {
    if (name === undefined) return /^&\w+;/.test(written) ? decodeHTMLStrict(written) : decodeHTML(written);
    const entity = `&${/^\d+$/.test(name) ? '#' : ''}${name};`;
    const decoded = decodeHTMLStrict(entity);
    return decoded === entity ? written : decoded;
  });

/** A member or a type, in which nothing is markup but entities and the tildes of `List~int~`. */
export function readCode(written: string): string {
  let depth = 0;
  const text = written.replace(/(?<=\S)~/g, (_, at: number) => {
    const opens = depth === 0 || /[\p{L}_?]/u.test(written[at + 1] ?? '');
    depth += opens ? 1 : -1;
    return opens ? '<' : '>';
  });
  return decode(depth === 0 ? text : written);
}

/** The plain text of a label as Mermaid writes it. With `takesIcon`, the first icon in it that we have. */
export function readLabel(written: string, say: Say, takesIcon = false): { label: string; icon?: string } {
  const unquoted = written.trim().replace(/^"([^"]*)"$/, '$1');
  const markdown = /^`([^]*)`$/.exec(unquoted)?.[1];
  const formatted = (markdown ?? unquoted)
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .replace(BLOCK_EDGE, '\n')
    .replace(LINE_BREAK, '\n');
  const untagged = withoutTags(formatted);
  const plain =
    markdown === undefined
      ? untagged.replace(PLAIN_EMPHASIS, '$2')
      : withoutEmphasis(untagged).replace(LINK, '$1');
  if (plain !== formatted)
    say(notCarried('Formatting inside a label', 'Its text is kept. A node can also have a sublabel.'));

  let icon: string | undefined;
  const unescaped = plain.replace(markdown === undefined ? PLAIN_ESCAPE : ESCAPE, '$1');
  const text = unescaped.replace(INLINE_ICON, (name) => {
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
  ).replace(/^\s+$/, '');
  return icon ? { label, icon } : { label };
}
