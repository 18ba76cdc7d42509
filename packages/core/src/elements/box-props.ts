import { flag, number, regionProps } from '@scenewright/compiler';

/** The place and look of a box of DOM. Every such element starts with these, so they share their slots. */
export const boxProps = {
  ...regionProps,
  opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
  scale: number({ default: 1, min: 0, about: 'Multiplies its size, about the centre of its region.' }),
  rotation: number({
    default: 0,
    unit: 'radians',
    about: 'Turns it anticlockwise, about the centre of its region.',
  }),
  blur: number({ default: 0, min: 0, about: 'The radius of its blur, in pixels.' }),
  behind: flag({ default: false, about: 'Puts it between the background and the 3D.' }),
};
