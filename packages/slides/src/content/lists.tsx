import { defineKind, flag, INVALID } from '@scenewright/core';
import { isValidElement, useRef, type ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { useSteps } from '../deck/use-steps.ts';
import { domProps, type DomProps } from '../dom-props.ts';

export interface ListProps extends DomProps {
  /** Text or JSX. One that is `false`, `null` or `undefined` is left out. */
  readonly items: readonly ReactNode[];
  /** Makes each item a step, the first too. */
  readonly animateEntrance?: boolean | undefined;
}

const isItem = (item: unknown): boolean =>
  typeof item !== 'object' ||
  item === null ||
  isValidElement(item) ||
  (Array.isArray(item) && item.every(isItem));

const itemsOptions = { default: [], required: true, about: 'What it lists.' };
const kinds = {
  items: defineKind<readonly ReactNode[], readonly ReactNode[], typeof itemsOptions>(
    {
      kind: 'items',
      expected: 'an array of text or JSX',
      parse: (value) =>
        Array.isArray(value) && isItem(value)
          ? (value as ReactNode[]).filter((item) => (item ?? false) !== false)
          : INVALID,
    },
    itemsOptions,
  ),
  animateEntrance: flag({ default: false, about: 'Whether each item is a step.' }),
};

function Item({ isStep, children }: { readonly isStep: boolean; readonly children: ReactNode }): ReactNode {
  const node = useRef<HTMLLIElement>(null);
  const shown = useSteps(node, Number(isStep)) === 1;
  return (
    <li ref={node} data-sw-step={isStep ? (shown ? 'shown' : 'waiting') : undefined}>
      {children}
    </li>
  );
}

function list(name: string, Tag: 'ul' | 'ol', props: ListProps): ReactNode {
  const [{ items, animateEntrance }, reports] = checkProps(name, kinds, props, []);
  return (
    // Safari takes a list with no markers for no list, unless it says so.
    <Tag role="list" {...domProps('sw-list', props)}>
      {items.map((item, index) => (
        <Item key={index} isStep={animateEntrance}>
          {item}
        </Item>
      ))}
      {reports}
    </Tag>
  );
}

/** A list with bullets. */
export const BulletList = (props: ListProps): ReactNode => list('BulletList', 'ul', props);

/** A list with numbers. */
export const NumberedList = (props: ListProps): ReactNode => list('NumberedList', 'ol', props);
