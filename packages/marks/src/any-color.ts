// A page that uses any of these has the reader of all CSS colours from the start.
import { color } from '@scenewright/core';
import { isColorOnDemand, paintOfProp, type Paint } from './paint.ts';
import { themeOnDemand } from './themes.ts';

/** Making a `color` kind gives that reader to every other kind. */
function withAllColors<Reader>(reader: Reader): Reader {
  color({ about: 'Any CSS colour.' });
  return reader;
}

/** Whether a value is a CSS colour. */
export const isColor: (value: unknown) => value is string = /* @__PURE__ */ withAllColors(isColorOnDemand);

/** A CSS colour as a paint. It throws on anything else. */
export const paintOf: (css: string) => Paint = /* @__PURE__ */ withAllColors(paintOfProp);

/** The `theme` prop. Its value is a whole theme, or `undefined` when none is given. */
export const themeProp = /* @__PURE__ */ withAllColors(themeOnDemand);
