import { setFullReader } from './color-reader.ts';
import { colorOnDemand } from './color.ts';
import { cssToOklab } from './css-color.ts';
import type { KindOf, KindOptions } from './prop-kind.ts';

/** Makes every colour kind read all of CSS from now on. */
export function enableAllColors(): void {
  setFullReader(cssToOklab);
}

/** Any CSS colour. It mixes in OKLab. */
export function color<const Options extends KindOptions<string>>(
  options: Options,
): KindOf<string, string, Options> {
  enableAllColors();
  return colorOnDemand(options);
}
