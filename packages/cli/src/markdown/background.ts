import { importOwn, type Compilation } from './compilation.ts';
import { jsx, type Content } from './jsx-nodes.ts';
import { fileUrl } from './local-files.ts';
import { TEXT } from './setting-schemas.ts';
import { take, type Settings } from './settings.ts';

/** A photograph is dimmed, and its slide counts as dark, so that text can be read on it. */
const OVER_IMAGE = { color: '#0b0d14', gradient: 'linear-gradient(#0b0d1499, #0b0d14b3)' };

/** A section's `Background`, from a colour, a gradient or an image. */
export function takeBackground(compilation: Compilation, settings: Settings): Content[] {
  const given = ['background', 'backgroundImage', 'backgroundColor'].flatMap(
    (name) => take(compilation, settings, name, TEXT) ?? [],
  );
  const props: Record<string, unknown> = {};
  for (const { value, line } of given) {
    const url = /^url\(\s*["']?(.*?)["']?\s*\)$/.exec(value)?.[1] ?? /^[^(#]*[./].*/.exec(value)?.[0];
    if (value.includes('gradient(')) props.gradient = value;
    else if (url)
      Object.assign(props, compilation.isMarp ? {} : OVER_IMAGE, {
        imageUrl: fileUrl(compilation, url, line),
      });
    else if (value !== '' && value !== 'none') props.color = value;
  }
  return Object.keys(props).length > 0
    ? [jsx(importOwn(compilation, 'core', 'Background'), given[0]!.line, props)]
    : [];
}
