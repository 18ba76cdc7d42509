'use client';

export { SlidePlayer, type SlidePlayerProps } from './player/slide-player.tsx';
export type { SlidePlayerHandle } from './player/handle.ts';
export type { SlideChange } from './player/use-slide-change.ts';
export type { Ink, InkPoint, InkStroke } from './ink/ink.ts';
export { Slide, type SlideProps } from './slide.tsx';
export { createDeckTheme, darkDeckTheme, lightDeckTheme, type DeckTheme } from './theme.ts';

export {
  BlankLayout,
  FullBleedLayout,
  SlideContent,
  TitleBodyLayout,
  TitleLayout,
  TwoColumnLayout,
  type FullBleedLayoutProps,
  type LayoutProps,
  type TitleBodyLayoutProps,
  type TitleLayoutProps,
  type TwoColumnLayoutProps,
} from './layouts/layouts.tsx';

export { Code, type CodeProps } from './content/code.tsx';
export { Image, type ImageProps } from './content/image.tsx';
export { BulletList, NumberedList, type ListProps } from './content/lists.tsx';
export { Math, type MathProps } from './content/math.tsx';
export { Step, type StepProps } from './content/step.tsx';
export { Body, Heading, Quote, type BodyProps, type HeadingProps, type QuoteProps } from './content/text.tsx';
export { useSteps } from './deck/use-steps.ts';
