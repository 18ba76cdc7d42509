import { parseSettings, type Settings } from './settings.ts';
import type { Passage } from './split-sections.ts';

/** These hold from their slide on. With `_` before its name, one holds for that slide alone. */
export const INHERITED_DIRECTIVES = [
  'paginate',
  'header',
  'footer',
  'class',
  'color',
  'transition',
  ...['Color', 'Image', 'Position', 'Repeat', 'Size'].map((name) => `background${name}`),
];

const DECK_DIRECTIVES = [
  'marp',
  'theme',
  'style',
  'size',
  'math',
  'headingDivider',
  'title',
  'description',
  'author',
  'lang',
];

export const isDeckDirective = (name: string): boolean => DECK_DIRECTIVES.includes(name);

/** The settings in a comment, if it holds Marp's directives rather than a note. */
export function directivesIn(comment: Passage): Settings | undefined {
  const { settings } = parseSettings({ ...comment, text: comment.text.replace(/^ +/, '') });
  const names = [...settings.keys()].map((name) => name.replace(/^_/, ''));
  return names.some((name) => INHERITED_DIRECTIVES.includes(name) || isDeckDirective(name))
    ? settings
    : undefined;
}
