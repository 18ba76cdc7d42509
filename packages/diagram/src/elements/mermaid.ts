import { defineElement, number, text, type PropValues } from '@scenewright/core';
import { Children, isValidElement, type ReactNode } from 'react';
import { expandMermaid } from '../mermaid/expand-mermaid.ts';
import { addToDiagramPlugin, diagramPlugin } from '../plugin.ts';
import { playProps } from '../sequence/elements/play-props.ts';
import { Diagram } from './diagram.ts';
import { textOf } from './text-of.ts';

const props = {
  text: text({ about: 'The diagram, in Mermaid’s language. It is usually written as the children.' }),
  firstLine: number({
    min: 1,
    discrete: true,
    about: 'The line of its file on which the text starts, for diagnostics. Markdown sets it.',
  }),
  ...Diagram.definition.props,
  ...playProps,
};

export type MermaidProps = PropValues<typeof props>;

const partsOf = (children: unknown): ReactNode[] => Children.toArray(children as ReactNode);

/** A diagram written in Mermaid's language. Under the same id, it turns into the next scene's. */
export const Mermaid = addToDiagramPlugin(
  defineElement({
    name: 'Mermaid',
    plugin: () => diagramPlugin(),
    props,
    textChildren: true,
    // Traces and notes stand among the text.
    childInProps: ({ children }) => partsOf(children).filter((part) => isValidElement(part)),
    normalize: (values, { children }) => ({
      ...values,
      text: values.text ?? textOf(partsOf(children).filter((part) => !isValidElement(part))),
    }),
    expand: expandMermaid,
    editor: { icon: 'diagram' },
    starter: {
      write: ({ id }) => ({
        name: 'Mermaid',
        props: { id, x: 0.1, y: 0.2, w: 0.8, h: 0.7, text: 'flowchart LR; First --> Second' },
      }),
    },
  }),
);
