import { choice, number, regionProps } from '@scenewright/compiler';
import { defineElement } from '../collect/define-element.tsx';

/** Live React DOM in a region of the viewport. */
export const TextBox = defineElement({
  name: 'TextBox',
  content: true,
  props: {
    ...regionProps,
    opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
    overflow: choice(['visible', 'hidden', 'auto', 'scroll'], {
      default: 'visible',
      about: 'What becomes of content that is larger than the region.',
    }),
  },
});
