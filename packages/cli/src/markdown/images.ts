import type { Element } from 'hast';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { jsx, lineOf, type Content } from './jsx-nodes.ts';
import { fileUrl } from './local-files.ts';

/** What an image's text says. Marp keeps its options there: `![bg right:40%](…)`, `![w:200 A cat](…)`. */
export interface ImageOptions {
  readonly alt: string;
  readonly isBackground: boolean;
  readonly side?: 'left' | 'right';
  /** Of the slide's width, for an image at one side. */
  readonly share?: number;
  readonly fit?: 'contain' | 'cover';
  readonly width?: string;
  readonly height?: string;
}

const SIZE = /^(w|width|h|height):([\d.]+)(px|%|em|cm|mm|in|pt)?$/;
const SIDE = /^(left|right)(?::([\d.]+)%)?$/;
const FILTER =
  /^(blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)(:|$)/;

export function imageOptions(compilation: Compilation, image: Element): ImageOptions {
  const words = String(image.properties.alt ?? '').split(/\s+/);
  const isBackground = words.includes('bg') && (compilation.isMarp || words[0] === 'bg');
  const options: Partial<ImageOptions> = {};
  const rest = words.filter((word) => {
    const [, dimension, amount, unit = 'px'] = SIZE.exec(word) ?? [];
    const [, side, percent = '50'] = SIDE.exec(word) ?? [];
    const isUnknown = isBackground
      ? FILTER.test(word) || dimension !== undefined || /^(vertical|auto|[\d.]+%)$/.test(word)
      : compilation.isMarp && FILTER.test(word) && word.includes(':');
    if (isUnknown)
      unsupported(compilation, lineOf(image), `The image's "${word}" has no effect.`, 'Remove it.');
    else if (dimension)
      Object.assign(options, { [dimension.startsWith('w') ? 'width' : 'height']: amount! + unit });
    else if (!isBackground) return true;
    else if (side) Object.assign(options, { side, share: Number(percent) / 100 });
    else if (/^(fit|contain|cover)$/.test(word))
      Object.assign(options, { fit: word.replace('fit', 'contain') });
    else return word !== 'bg';
    return false;
  });
  return { ...options, isBackground, alt: String(image.properties.ariaLabel ?? rest.join(' ').trim()) };
}

/** An image with a line to itself, which takes the room that the text leaves. Its title is its caption. */
export function blockImage(compilation: Compilation, image: Element, defaultFit?: 'cover'): Content {
  const line = lineOf(image);
  const { alt, fit = defaultFit } = imageOptions(compilation, image);
  const src = fileUrl(compilation, String(image.properties.src ?? ''), line);
  const caption = image.properties.title;
  if (!compilation.isArticle)
    return jsx(importOwn(compilation, 'slides', 'Image'), line, { src, alt: alt || undefined, caption, fit });
  const under = caption ? [jsx('figcaption', line, { children: caption })] : [];
  return jsx('figure', line, {}, [jsx('img', line, { src, alt }), ...under]);
}

/** Whether an image has nothing but what Markdown's own syntax gives it. */
export function isPlainImage(compilation: Compilation, image: Element): boolean {
  const { width, height } = imageOptions(compilation, image);
  return !width && !height && Object.keys(image.properties).every((name) => /^(src|alt|title)$/.test(name));
}

/** The properties of an image that stays in its line of text. */
export function inlineImageProperties(compilation: Compilation, image: Element): Element['properties'] {
  const { alt, width, height } = imageOptions(compilation, image);
  const style = [width && `width:${width}`, height && `height:${height}`, image.properties.style];
  return { ...image.properties, alt, style: style.filter(Boolean).join(';') || undefined };
}
