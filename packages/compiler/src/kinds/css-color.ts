import {
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerMode,
  type Color,
  type Oklab,
} from 'culori/fn';
import { MAX_COLOR_LENGTH } from './common-color.ts';
import { readColorMix, readRelativeColor } from './derived-color.ts';

/** The colour spaces of CSS. */
const MODES = [
  modeRgb,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeLrgb,
  modeP3,
  modeA98,
  modeRec2020,
  modeProphoto,
  modeXyz50,
  modeXyz65,
];

let toOklab: ReturnType<typeof converter<'oklab'>> | undefined;

function read(css: string): Color | undefined {
  const [, name = '', from, inside = ''] = /^([a-z-]+)\(\s*(from\s)?(.*)\)$/s.exec(css) ?? [];
  if (from) return readRelativeColor(name, inside, read);
  if (name === 'color-mix') return readColorMix(inside, read);
  // Culori takes hexadecimal digits with no #.
  const color = /^[\da-f]+$/.test(css) ? undefined : parse(css);
  // The page may have registered spaces that CSS lacks, and a story must read the same without them.
  return color && MODES.some(({ mode }) => mode === color.mode) ? color : undefined;
}

/** Any CSS colour in OKLab, or `undefined` for text that is not one. */
export function cssToOklab(css: string): Oklab | undefined {
  // On first use, so that importing this module has no side effect.
  if (!toOklab) {
    for (const mode of MODES) registerMode(mode);
    toOklab = converter('oklab');
  }
  try {
    const color = css.length > MAX_COLOR_LENGTH ? undefined : read(css.trim().toLowerCase());
    return color && toOklab(color);
  } catch {
    // Culori throws at some text that is not a colour, such as "rgb(1px 2 3)". The caller reports it.
    return undefined;
  }
}
