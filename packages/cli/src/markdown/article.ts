import { takeBackground } from './background.ts';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { convertContent } from './convert-content.ts';
import { isFigureFence } from './fences.ts';
import {
  childrenOf,
  isJsx,
  isTag,
  jsx,
  lineOf,
  withoutBlanks,
  type Content,
  type JsxNode,
} from './jsx-nodes.ts';
import { isSceneElement, type LibraryExports } from './library-exports.ts';
import { addStyles, parseSection } from './read-section.ts';
import { headingOf, sectionKeys } from './section-keys.ts';
import { FLAG, oneOf, TEXT, WORDS } from './setting-schemas.ts';
import { readSettings, take, warnOfRest, type Settings } from './settings.ts';
import type { Section } from './split-sections.ts';

const KNOWN = [
  'id',
  'title',
  'background',
  'class',
  'hide',
  'layout',
  'colorScheme',
  'renderer',
  'description',
];

/** Where a figure with no region of its own stands on the stage. */
const FIGURE_REGION = { x: 0.04, y: 0.06, w: 0.92, h: 0.88 };

const SCHEME = oneOf('light', 'dark', 'auto');

/** An article: each section is a scene, whose figures are on the stage and whose other content is its prose. */
export function convertArticle(
  compilation: Compilation,
  head: Settings,
  sections: readonly Section[],
  exports: LibraryExports,
): JsxNode {
  const core = (name: string) => importOwn(compilation, 'core', name);
  const props = {
    layout: take(compilation, head, 'layout', oneOf('side', 'over'))?.value,
    colorScheme: ['colorScheme', 'colorSchema', 'theme']
      .map((name) => take(compilation, head, name, SCHEME)?.value)
      .find(Boolean),
    renderer: take(compilation, head, 'renderer', oneOf('webgl', 'canvas'))?.value,
  };
  const keyOf = sectionKeys(compilation);
  const isFigure = (node: Content): boolean =>
    isFigureFence(node) ||
    (isJsx(node) && (isSceneElement(exports, node.name) || childrenOf(node).some(isFigure))) ||
    // MDX takes an element that is written on one line for a paragraph.
    (isTag(node, /^p$/) && withoutBlanks(node.children).every(isFigure));

  const scenes = sections.flatMap((section, index) => {
    const settings = index === 0 ? head : readSettings(compilation, section.frontMatter, 'The front matter');
    const { slots, styles } = parseSection(compilation, section);
    const nodes = slots.flatMap((slot) => slot.nodes);
    const className = [take(compilation, settings, 'class', WORDS)?.value, addStyles(compilation, styles)]
      .filter(Boolean)
      .join(' ');
    if (take(compilation, settings, 'hide', FLAG)?.value || (nodes.length === 0 && settings.size === 0))
      return [];
    for (const { name, line } of slots.filter(({ name }) => name !== 'default' && name !== 'stage'))
      unsupported(
        compilation,
        line,
        `An article has no slot "${name}", so its content follows the rest.`,
        'Remove it, or use ::stage::.',
      );

    const staged = slots.flatMap(({ name, nodes }) => (name === 'stage' ? nodes : nodes.filter(isFigure)));
    for (const figure of staged.filter(isFigureFence).slice(1))
      unsupported(
        compilation,
        lineOf(figure),
        'This figure lies over the one before it.',
        'Start a scene with --- between the two.',
      );
    const prose = convertContent(
      compilation,
      nodes.filter((node) => !staged.includes(node)),
    );
    const line = nodes.map(lineOf)[0] ?? section.line;
    const title = take(compilation, settings, 'title', TEXT)?.value ?? headingOf(slots);
    const key = keyOf(settings, title);
    const children = [
      ...takeBackground(compilation, settings),
      ...(prose.length > 0 ? [jsx(core('Prose'), line, { className: className || undefined }, prose)] : []),
      ...(staged.length > 0
        ? [jsx(core('Slot'), line, FIGURE_REGION, convertContent(compilation, staged))]
        : []),
    ];
    warnOfRest(compilation, settings, KNOWN);
    return jsx(core('Scene'), line, { key, title }, children);
  });
  return jsx(core('ScrollArticle'), 1, { ...props, inferPlugins: true }, scenes);
}
