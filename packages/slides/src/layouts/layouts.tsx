import { choice, number } from '@scenewright/core';
import { Children, isValidElement, use, type ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { Image } from '../content/image.tsx';
import { SlidePart } from '../deck/slide-part.tsx';
import { domProps, type DomProps } from '../dom-props.ts';
import { Area } from './area.tsx';
import { InsideLayoutContext, Layout } from './layout.tsx';
import { bodyRegions, columnRegions, titleRegions, wholeRegions } from './regions.ts';

/** The props of a layout that has one slot: its children. */
export interface LayoutProps extends DomProps {
  readonly children?: ReactNode;
}

export interface TitleBodyLayoutProps extends LayoutProps {
  readonly title?: ReactNode;
}

export interface TitleLayoutProps extends TitleBodyLayoutProps {
  readonly subtitle?: ReactNode;
}

export interface TwoColumnLayoutProps extends DomProps {
  readonly title?: ReactNode;
  readonly left?: ReactNode;
  readonly right?: ReactNode;
  /** The left column's share of the width, from 0.1 to 0.9. Default 0.5. */
  readonly split?: number | undefined;
}

const POSITIONS = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
] as const;

export interface FullBleedLayoutProps extends LayoutProps {
  /** Where its text stands. Default `"bottom-left"`. */
  readonly overlayPosition?: (typeof POSITIONS)[number] | undefined;
}

const isGiven = (node: ReactNode): boolean => Children.toArray(node).some((child) => child !== '');

function titleArea(title: ReactNode): ReactNode {
  return (
    isGiven(title) && (
      <Area name="title" regions={titleRegions}>
        <h2 className="sw-title">{title}</h2>
      </Area>
    )
  );
}

/** A large title and a subtitle in the middle of the slide, with any children under them. */
export function TitleLayout(props: TitleLayoutProps): ReactNode {
  const { title, subtitle, children } = props;
  const [, reports] = checkProps('TitleLayout', {}, props, ['title', 'subtitle', 'children']);
  return (
    <Layout {...props} name="TitleLayout">
      <Area name="body" regions={bodyRegions(false)}>
        {isGiven(title) && <h1 className="sw-cover-title">{title}</h1>}
        {isGiven(subtitle) && <p className="sw-subtitle">{subtitle}</p>}
        {children}
      </Area>
      {reports}
    </Layout>
  );
}

/** A title, and one slot under it. */
export function TitleBodyLayout(props: TitleBodyLayoutProps): ReactNode {
  const [, reports] = checkProps('TitleBodyLayout', {}, props, ['title', 'children']);
  return (
    <Layout {...props} name="TitleBodyLayout">
      {titleArea(props.title)}
      <Area name="body" regions={bodyRegions(isGiven(props.title))}>
        {props.children}
      </Area>
      {reports}
    </Layout>
  );
}

const columnKinds = {
  split: number({ default: 0.5, min: 0.1, max: 0.9, about: 'The left column’s share.' }),
};

/** A title, and two slots side by side. On a tall stage `left` is above `right`. */
export function TwoColumnLayout(props: TwoColumnLayoutProps): ReactNode {
  const [{ split }, reports] = checkProps('TwoColumnLayout', columnKinds, props, ['title', 'left', 'right']);
  const [left, right] = columnRegions(bodyRegions(isGiven(props.title)), split);
  return (
    <Layout {...props} name="TwoColumnLayout">
      {titleArea(props.title)}
      <Area name="left column" regions={left}>
        {props.left}
      </Area>
      <Area name="right column" regions={right}>
        {props.right}
      </Area>
      {reports}
    </Layout>
  );
}

const bleedKinds = {
  overlayPosition: choice(POSITIONS, { default: 'bottom-left', about: 'Where its text stands.' }),
};

const isPicture = (child: ReactNode): boolean =>
  isValidElement(child) && (child.type === Image || child.type === 'img' || child.type === 'video');

/** An image, video, diagram, chart or model from edge to edge, with the rest of its children on a card over it. */
export function FullBleedLayout(props: FullBleedLayoutProps): ReactNode {
  const [{ overlayPosition }, reports] = checkProps('FullBleedLayout', bleedKinds, props);
  const children = Children.toArray(props.children);
  return (
    <Layout name="FullBleedLayout" {...domProps(`sw-at-${overlayPosition}`, props)}>
      <SlidePart className="sw-backdrop">{children.filter(isPicture)}</SlidePart>
      <Area name="overlay" regions={bodyRegions(false)} backdrop={wholeRegions}>
        {children.filter((child) => !isPicture(child))}
      </Area>
      {reports}
    </Layout>
  );
}

/** One slot that is the whole slide. */
export function BlankLayout(props: LayoutProps): ReactNode {
  const [, reports] = checkProps('BlankLayout', {}, props);
  return (
    <Layout {...props} name="BlankLayout">
      <Area name="slide" regions={wholeRegions}>
        {props.children}
      </Area>
      {reports}
    </Layout>
  );
}

/** One slot inside the margins, its content centred from top to bottom. In another layout, it only groups its children. */
export function SlideContent(props: LayoutProps): ReactNode {
  const [, reports] = checkProps('SlideContent', {}, props);
  if (use(InsideLayoutContext)) return <div {...domProps('sw-group', props)}>{props.children}</div>;
  return (
    <Layout {...props} name="SlideContent">
      <Area name="body" regions={bodyRegions(false)}>
        {props.children}
      </Area>
      {reports}
    </Layout>
  );
}
