import { choice } from '@scenewright/compiler';
import { defineBuiltIn } from './built-in.ts';
import { boxProps } from './box-props.ts';

/** Live React DOM in a region of the viewport. */
export const TextBox = defineBuiltIn({
  name: 'TextBox',
  content: true,
  starter: {
    id: 'text',
    write: ({ id }) => ({
      name: 'TextBox',
      props: { id, x: 0.06, y: 0.1, w: 0.4, h: 0.2 },
      children: [{ name: 'h1', children: ['Headline'] }],
    }),
  },
  props: {
    ...boxProps,
    overflow: choice(['visible', 'hidden', 'auto', 'scroll'], {
      default: 'visible',
      about: 'What becomes of content that is larger than the region.',
    }),
  },
});
