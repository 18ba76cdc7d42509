import { suggest } from '@scenewright/compiler';
import type { Element } from 'hast';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { convertContent, convertQuote } from './convert-content.ts';
import { isFigureFence } from './fences.ts';
import { blockImage, imageOptions } from './images.ts';
import { childrenOf, contentProp, isTag, jsx, lineOf, nameOf, type Content } from './jsx-nodes.ts';
import type { ParsedSlot } from './read-section.ts';
import type { Setting } from './settings.ts';

/** What a layout is given. */
export interface LayoutInput {
  readonly line: number;
  readonly slots: readonly ParsedSlot[];
  /** For a layout that has a place for one. */
  readonly image: Element | undefined;
  /** The left column's share. */
  readonly split: number | undefined;
}

export const HEADING = /^h[1-6]$/;

const TWO_COLUMNS = ['two-cols', 'two-cols-header'];
export const IMAGE_LAYOUTS = ['image-left', 'image-right', 'image'];
const COVERS = ['cover', 'intro', 'end'];
const NAMES = [
  'default',
  ...COVERS,
  'center',
  'section',
  'statement',
  'fact',
  'quote',
  'full',
  'none',
  ...TWO_COLUMNS,
  ...IMAGE_LAYOUTS,
];

const nodesIn = (slots: readonly ParsedSlot[], ...names: string[]): Content[] =>
  slots.filter(({ name }) => names.includes(name)).flatMap(({ nodes }) => nodes);

/** The words of the heading that some nodes start with, and the rest. */
function splitTitle(nodes: readonly Content[]): [title: Content[], rest: Content[]] {
  const [first, ...rest] = nodes;
  return isTag(first, HEADING) && Object.keys(first.properties).length === 0
    ? [first.children, rest]
    : [[], [...nodes]];
}

const figuresIn = (nodes: readonly Content[]): Content[] =>
  nodes.flatMap((node) => (isFigureFence(node) ? node : figuresIn(childrenOf(node))));

/** The layout of a slide that names none. */
export function defaultLayout(
  { slots, image }: LayoutInput,
  compilation: Compilation,
  isFirst: boolean,
): string {
  if (image) return ['image', imageOptions(compilation, image).side].filter(Boolean).join('-');
  if (slots.some(({ name }) => name === 'right')) return 'two-cols';
  const nodes = nodesIn(slots, 'default');
  if (!isTag(nodes[0], HEADING))
    return nodes.length === 1 && isTag(nodes[0], /^blockquote$/) ? 'quote' : 'default';
  if (isFirst && nodes.length <= 4 && nodes.every((node) => isTag(node, /^(h[1-6]|p|div)$/))) return 'cover';
  return nodes.length === 1 ? 'section' : 'default';
}

export function isLayout(compilation: Compilation, { value, line }: Setting<string>): boolean {
  if (!NAMES.includes(value))
    unsupported(
      compilation,
      line,
      `There is no layout "${value}", so the default is used.`,
      suggest(value, NAMES),
    );
  return NAMES.includes(value);
}

/** A slide's content in one of the slides package's layouts. */
export function layOut(compilation: Compilation, name: string, input: LayoutInput): Content {
  const { line, slots, image, split } = input;
  const element = (component: string, props: Record<string, unknown>, children: Content[] = []) =>
    jsx(importOwn(compilation, 'slides', component), line, props, children);

  function slot(nodes: readonly Content[]): Content[] {
    for (const figure of figuresIn(nodes).slice(1)) {
      const fix = 'Put ::right:: between the two, or give each a slide.';
      unsupported(
        compilation,
        lineOf(figure),
        'This figure lies over the one before it, in the same slot.',
        fix,
      );
    }
    // A heading under the slide's title must not be larger than that.
    const lowered = nodes.map((node) =>
      title.length > 0 && isTag(node, /^h[12]$/) ? { ...node, tagName: 'h3' } : node,
    );
    return convertContent(compilation, lowered);
  }
  const prop = (nodes: readonly Content[]) => contentProp(slot(nodes));

  const placed = TWO_COLUMNS.includes(name) ? ['default', 'left', 'right'] : ['default'];
  const strays = slots.filter((one) => !placed.includes(one.name));
  for (const stray of strays) {
    const message = `The layout "${name}" has no slot "${stray.name}", so its content follows the rest.`;
    unsupported(compilation, stray.line, message, 'Use layout: two-cols, with ::right::.');
  }
  const nodes = [
    ...nodesIn(slots, 'default'),
    ...nodesIn(slots, 'left'),
    ...strays.filter((one) => one.name !== 'left').flatMap(({ nodes }) => nodes),
  ];
  const right = TWO_COLUMNS.includes(name) ? nodesIn(slots, 'right') : [];
  // Where each column starts with a like heading, neither is the slide's.
  const headsColumn = nameOf(right[0]) === nameOf(nodes[0]) && !slots.some((one) => one.name === 'left');
  const [title, body] = headsColumn ? [[], nodes] : splitTitle(nodes);

  if (TWO_COLUMNS.includes(name)) {
    const column = (own: Content[]) =>
      prop(own.map((node) => (isTag(node, /^h1$/) ? { ...node, tagName: 'h2' } : node)));
    return element('TwoColumnLayout', {
      title: prop(title),
      split,
      left: column(body),
      right: column(right),
    });
  }
  if (image && name === 'image') {
    const heading = title.length > 0 ? [element('Heading', {}, slot(title))] : [];
    return element('FullBleedLayout', {}, [blockImage(compilation, image), ...heading, ...slot(body)]);
  }
  if (image && IMAGE_LAYOUTS.includes(name)) {
    const { share } = imageOptions(compilation, image);
    const picture = contentProp([blockImage(compilation, image, 'cover')]);
    const text = contentProp([
      ...(title.length > 0 ? [element('Heading', {}, slot(title))] : []),
      ...slot(body),
    ]);
    const [left, right, leftShare] =
      name === 'image-left' ? [picture, text, share] : [text, picture, share && 1 - share];
    return element('TwoColumnLayout', { split: split ?? leftShare, left, right });
  }
  if (COVERS.includes(name) || name === 'fact') {
    const [next, ...rest] = body;
    const isSubtitle =
      title.length > 0 && isTag(next, /^(p|h[1-6])$/) && !next.children.some((node) => isTag(node, /^img$/));
    const style = { color: 'var(--sw-accent)', fontSize: '1.8em' };
    const words = name === 'fact' ? contentProp([jsx('span', line, { style }, slot(title))]) : prop(title);
    return element(
      'TitleLayout',
      { title: words, subtitle: isSubtitle ? prop(next.children) : undefined },
      slot(isSubtitle ? rest : body),
    );
  }
  if (name === 'quote') {
    const quoted = nodes.flatMap((node) => (isTag(node, /^blockquote$/) ? node.children : node));
    return element('SlideContent', {}, [convertQuote(compilation, quoted, line, true)]);
  }
  if (name === 'center' || name === 'section' || name === 'statement') {
    const heading =
      title.length > 0 ? [element('Heading', { level: name === 'center' ? undefined : 1 }, slot(title))] : [];
    const centred = body.map((node) =>
      isTag(node, /^[uo]l$/) || nameOf(node) === 'v-clicks'
        ? jsx('div', line, { style: { width: 'fit-content', marginInline: 'auto' } }, [node])
        : node,
    );
    return element('SlideContent', { style: { textAlign: 'center' } }, [...heading, ...slot(centred)]);
  }
  if (name === 'full' || name === 'none')
    return element('BlankLayout', {}, convertContent(compilation, nodes));
  return title.length > 0
    ? element('TitleBodyLayout', { title: prop(title) }, slot(body))
    : element('SlideContent', {}, slot(body));
}
