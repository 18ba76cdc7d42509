import { defineKind, INVALID } from '@scenewright/core';
import type { ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { domProps, type DomProps } from '../dom-props.ts';

export interface BodyProps extends DomProps {
  readonly children?: ReactNode;
}

type Level = 1 | 2 | 3 | 4 | 5 | 6;

export interface HeadingProps extends BodyProps {
  /** Default 2. */
  readonly level?: Level | undefined;
}

export interface QuoteProps extends BodyProps {
  /** Who said it, or where. */
  readonly attribution?: ReactNode;
}

const levelOptions = { default: 2, about: 'Its rank, and so its size.' } as const;
const level = defineKind<Level, Level, typeof levelOptions>(
  {
    kind: 'level',
    expected: 'a whole number from 1 to 6',
    parse: (value) => ([1, 2, 3, 4, 5, 6] as const).find((level) => level === value) ?? INVALID,
  },
  levelOptions,
);

/** A heading in the deck's type scale. */
export function Heading(props: HeadingProps): ReactNode {
  const [values, reports] = checkProps('Heading', { level }, props);
  const Tag = `h${values.level}` as const;
  return (
    <Tag {...domProps('sw-heading', props)}>
      {props.children}
      {reports}
    </Tag>
  );
}

/** A paragraph. */
export function Body(props: BodyProps): ReactNode {
  const [, reports] = checkProps('Body', {}, props);
  return (
    <p {...domProps('sw-body', props)}>
      {props.children}
      {reports}
    </p>
  );
}

/** A quotation, set large. */
export function Quote(props: QuoteProps): ReactNode {
  const [, reports] = checkProps('Quote', {}, props, ['attribution', 'children']);
  return (
    <figure {...domProps('sw-quote', props)}>
      <blockquote>{props.children}</blockquote>
      {props.attribution && <figcaption>{props.attribution}</figcaption>}
      {reports}
    </figure>
  );
}
