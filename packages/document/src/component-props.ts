import type { ChartProviderProps } from '@scenewright/charts';
import type * as core from '@scenewright/core';
import type * as slides from '@scenewright/slides';

const TEXT = { type: 'string' };
const NUMBER = { type: 'number' };
const FLAG = { type: 'boolean' };
const ANY = {};
/** Text, or elements. */
const CONTENT = { properties: { $nodes: { type: 'array', items: { $ref: '#/definitions/node' } } } };

const MARGINS = { header: CONTENT, footer: CONTENT, logo: CONTENT };

type Schemas = Partial<Record<string, object>>;

/** The type checker holds each list to its component's own props. */
const propsOf = <Props>(schemas: Partial<Record<keyof Props, object>>): Schemas => schemas;

const list = propsOf<slides.ListProps>({ items: { type: 'array', items: CONTENT }, animateEntrance: FLAG });

/** What an editor offers for components, which have no definition to generate it from. They take other props too. */
export const COMPONENT_PROPS: Partial<Record<string, Schemas>> = {
  ScrollStory: propsOf<core.ScrollStoryProps>({ pixelsPerScene: NUMBER, snap: ANY, theme: ANY }),
  ScrollArticle: propsOf<core.ScrollArticleProps>({ layout: TEXT, colorScheme: TEXT, theme: ANY }),
  Reveal: propsOf<core.RevealProps>({ by: TEXT, effect: TEXT, during: ANY }),
  Counter: propsOf<core.CounterProps>({ id: TEXT, value: NUMBER, from: NUMBER, locale: TEXT }),
  ChartProvider: propsOf<ChartProviderProps>({ data: { type: 'object' } }),
  SlidePlayer: propsOf<slides.SlidePlayerProps>({
    theme: ANY,
    transition: ANY,
    transitionDuration: NUMBER,
    aspectRatio: NUMBER,
    mode: TEXT,
    controls: FLAG,
    hash: FLAG,
    ...MARGINS,
  }),
  Slide: propsOf<slides.SlideProps>({
    title: TEXT,
    notes: CONTENT,
    transition: ANY,
    scrollUnits: NUMBER,
    enabled: FLAG,
    ...MARGINS,
  }),
  TitleLayout: propsOf<slides.TitleLayoutProps>({ title: CONTENT, subtitle: CONTENT }),
  TitleBodyLayout: propsOf<slides.TitleBodyLayoutProps>({ title: CONTENT }),
  TwoColumnLayout: propsOf<slides.TwoColumnLayoutProps>({
    title: CONTENT,
    left: CONTENT,
    right: CONTENT,
    split: NUMBER,
  }),
  FullBleedLayout: propsOf<slides.FullBleedLayoutProps>({ overlayPosition: TEXT }),
  BulletList: list,
  NumberedList: list,
  Heading: propsOf<slides.HeadingProps>({ level: NUMBER }),
  Quote: propsOf<slides.QuoteProps>({ attribution: CONTENT }),
  Code: propsOf<slides.CodeProps>({ language: TEXT, highlight: ANY, lineNumbers: FLAG }),
  Image: propsOf<slides.ImageProps>({ src: TEXT, alt: TEXT, caption: CONTENT, fit: TEXT }),
  Math: propsOf<slides.MathProps>({ display: FLAG }),
};

/** Whether a component shows a prop as it does its children. */
export const takesContent = (type: string, name: string): boolean =>
  COMPONENT_PROPS[type]?.[name] === CONTENT;
