import { describeValue, suggest, type Problem } from '@scenewright/core';
import { decodeHash } from '@scenewright/core/tooling';
import type { DeckPlace, SlideSpan } from '../deck/deck.ts';

/** The place that `#slide-key` or `#slide-key/step` names. */
export function placeOfHash(hash: string, slides: readonly SlideSpan[]): DeckPlace | undefined {
  const link = decodeHash(hash);
  const [, key, step] = /^(.*)\/(\d+)$/s.exec(link) ?? [];
  const whole = slides.findIndex(({ id }) => id === link);
  const index = whole >= 0 ? whole : slides.findIndex(({ id }) => id === key);
  return index < 0 ? undefined : { index, step: whole >= 0 ? 0 : Number(step) };
}

/** What is wrong with a hash that names neither a slide nor anything else on the page. */
export function problemOfHash(hash: string, slides: readonly SlideSpan[]): Problem | undefined {
  const link = decodeHash(hash);
  if (link === '' || placeOfHash(hash, slides) || document.getElementById(link)) return undefined;
  return {
    code: 'unknown-slide',
    severity: 'warning',
    message: `the link ${describeValue(`#${link}`)} names no slide, so the deck stays where it is.`,
    fix: suggest(
      link,
      slides.map(({ id }) => id),
    ),
  };
}
