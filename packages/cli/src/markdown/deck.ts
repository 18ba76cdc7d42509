import type { Element } from 'hast';
import { takeBackground } from './background.ts';
import { checkClasses } from './check-html.ts';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { PLAYER_SETTINGS, takePlayerProps, takeTransition } from './deck-settings.ts';
import { jsx, lineOf, type Content, type JsxNode } from './jsx-nodes.ts';
import { directivesIn, INHERITED_DIRECTIVES, isDeckDirective } from './marp-directives.ts';
import { addStyles, parseSection, type ParsedSection } from './read-section.ts';
import { headingOf, sectionKeys } from './section-keys.ts';
import { FLAG, MAPPING, NUMBER, oneOf, TEXT, WORDS } from './setting-schemas.ts';
import { readSettings, take, warnOfRest, type Settings } from './settings.ts';
import { notesProp, takeMargins } from './side-texts.ts';
import { defaultLayout, IMAGE_LAYOUTS, isLayout, layOut } from './slide-layouts.ts';
import type { Passage, Section } from './split-sections.ts';

const SLIDE_SETTINGS = [
  'id',
  'title',
  'layout',
  'image',
  'alt',
  'split',
  'background',
  'class',
  'transition',
  'hide',
];
const KNOWN = [
  ...SLIDE_SETTINGS,
  ...PLAYER_SETTINGS,
  'format',
  'description',
  'lineNumbers',
  'defaults',
  'header',
  'footer',
  'logo',
];

/** The picture of an image layout, as if it had been written in the text. */
function takeImage(compilation: Compilation, settings: Settings): Element | undefined {
  const image = take(compilation, settings, 'image', TEXT);
  const alt = take(compilation, settings, 'alt', TEXT)?.value ?? '';
  const fit = take(compilation, settings, 'backgroundSize', oneOf('cover', 'contain'))?.value ?? '';
  if (!image) return undefined;
  const { position } = jsx('img', image.line);
  return {
    type: 'element',
    tagName: 'img',
    properties: { src: image.value, alt: `bg ${fit}`, ariaLabel: alt },
    children: [],
    position,
  };
}

interface SlideInput {
  readonly line: number;
  readonly parsed: ParsedSection;
  readonly settings: Settings;
  readonly notes: readonly Passage[];
  readonly isFirst: boolean;
}

function convertSlide(
  compilation: Compilation,
  input: SlideInput,
  keyOf: ReturnType<typeof sectionKeys>,
): Content {
  const { parsed, settings, isFirst } = input;
  const { slots, backgrounds } = parsed;
  const line = slots.flatMap(({ nodes }) => nodes).map(lineOf)[0] ?? input.line;
  const heading = headingOf(slots);
  const title = take(compilation, settings, 'title', TEXT)?.value;
  const key = keyOf(settings, title ?? heading);

  const classes = take(compilation, settings, 'class', WORDS);
  const names = classes?.value.split(/[\s,]+/) ?? [];
  const ownClasses = names.filter((name) => !/^(lead|invert|text-center|)$/.test(name));
  if (classes) checkClasses(compilation, ownClasses.join(' '), classes.line);
  if (classes && names.includes('invert') && !settings.has('backgroundColor'))
    settings.set('backgroundColor', { value: '#0b0d14', line: classes.line });
  const color = take(compilation, settings, 'color', TEXT)?.value;
  const style = {
    ...(color && { '--sw-text': color, '--sw-muted': color }),
    ...(names.includes('text-center') && { textAlign: 'center' }),
  };

  const given = take(compilation, settings, 'layout', TEXT);
  const named = given && isLayout(compilation, given) ? given.value : undefined;
  const takesImage = IMAGE_LAYOUTS.includes(named ?? 'image');
  const image = takesImage
    ? ((named ? takeImage(compilation, settings) : undefined) ?? backgrounds[0])
    : undefined;
  if (given && named && takesImage && !image)
    unsupported(
      compilation,
      given.line,
      `The layout "${named}" has no image.`,
      'Add image: ./photo.jpg under it.',
    );
  for (const extra of backgrounds.filter((one) => one !== image))
    unsupported(
      compilation,
      lineOf(extra),
      'This slide has no place for this background image.',
      'Keep one, on a slide with no layout.',
    );
  const layoutInput = { line, slots, image, split: take(compilation, settings, 'split', NUMBER)?.value };
  const name =
    named ?? (names.includes('lead') && !image ? 'cover' : defaultLayout(layoutInput, compilation, isFirst));
  const layout = layOut(compilation, name, layoutInput) as JsxNode;

  const props = {
    key,
    // A slide finds a title of plain text in its layout.
    title: title ?? (hasPlainTitle(layout) ? undefined : heading),
    notes: notesProp(compilation, input.notes),
    ...takeMargins(compilation, settings),
    transition: takeTransition(compilation, settings),
    className: [...ownClasses, addStyles(compilation, parsed.styles)].filter(Boolean).join(' ') || undefined,
    style: Object.keys(style).length > 0 ? style : undefined,
  };
  const background = takeBackground(compilation, settings);
  // The player numbers every slide.
  take(compilation, settings, 'paginate', FLAG);
  warnOfRest(compilation, settings, KNOWN);
  return jsx(importOwn(compilation, 'slides', 'Slide'), line, props, [...background, layout]);
}

function hasPlainTitle({ attributes }: JsxNode): boolean {
  const title = attributes.find((one) => one.type === 'mdxJsxAttribute' && one.name === 'title')?.value;
  const [statement] = (typeof title === 'object' && title?.data?.estree?.body) || [];
  return statement?.type === 'ExpressionStatement' && statement.expression.type === 'Literal';
}

/** A deck's player and its slides. What is left in `head` afterwards was for the first slide, as in Slidev. */
export function convertDeck(compilation: Compilation, head: Settings, sections: readonly Section[]): JsxNode {
  const { isMarp } = compilation;
  const directives = new Map(
    sections.flatMap(({ comments }) => (isMarp ? comments : [])).map((one) => [one, directivesIn(one)]),
  );
  const props = { ...takePlayerProps(compilation, head), ...takeMargins(compilation, head) };
  compilation.lineNumbers = take(compilation, head, 'lineNumbers', FLAG)?.value ?? false;
  const defaults = take(compilation, head, 'defaults', MAPPING);
  const inherited: Settings = new Map(
    Object.entries(defaults?.value ?? {}).map(([name, value]) => [name, { value, line: defaults!.line }]),
  );
  const keyOf = sectionKeys(compilation);

  const slides = sections.flatMap((section, index) => {
    const written = [
      ...(index === 0 ? head : readSettings(compilation, section.frontMatter, 'The front matter')),
      ...section.comments
        .flatMap((one) => [...(directives.get(one) ?? [])])
        .filter(([name]) => !isDeckDirective(name)),
    ];
    for (const [name, setting] of written)
      if (isMarp && INHERITED_DIRECTIVES.includes(name)) inherited.set(name, setting);
    const spots = written
      .filter(([name]) => name.startsWith('_'))
      .map(([name, setting]) => [name.slice(1), setting] as const);
    const settings: Settings = new Map([
      ...inherited,
      ...written.filter(([name]) => !name.startsWith('_')),
      ...spots,
    ]);

    const parsed = parseSection(compilation, section);
    const comments = section.comments.filter((one) =>
      isMarp ? !directives.get(one) : one === section.comments.at(-1) && one.isClosing,
    );
    const notes = [...comments, ...(parsed.closingComment ? [parsed.closingComment] : [])];
    const isHidden = ['hide', 'disabled']
      .map((name) => take(compilation, settings, name, FLAG)?.value)
      .includes(true);
    const isEmpty =
      parsed.slots.every(({ nodes }) => nodes.length === 0) &&
      parsed.backgrounds.length + written.length + notes.length === 0;
    // A ruler at either end of the file only closes what is beside it.
    if (isHidden || (isEmpty && sections.length > 1 && (index === 0 || index === sections.length - 1))) {
      addStyles(
        compilation,
        parsed.styles.filter(({ isGlobal }) => isGlobal),
      );
      return [];
    }
    return convertSlide(
      compilation,
      { line: section.line, parsed, settings, notes, isFirst: index === 0 },
      keyOf,
    );
  });
  return jsx(
    importOwn(compilation, 'slides', 'SlidePlayer'),
    1,
    { ...props, inferPlugins: compilation.hasFigures || undefined },
    slides,
  );
}
