import GithubSlugger from 'github-slugger';
import { report, type Compilation } from './compilation.ts';
import { isTag, textOf } from './jsx-nodes.ts';
import type { ParsedSlot } from './read-section.ts';
import { TEXT } from './setting-schemas.ts';
import { take, type Settings } from './settings.ts';

/** The words of a section's first heading. */
export function headingOf(slots: readonly ParsedSlot[]): string | undefined {
  const heading = slots.flatMap(({ nodes }) => nodes).find((node) => isTag(node, /^h[1-6]$/));
  return heading && textOf([heading]).trim();
}

/** Returns the function that gives each section its key: its `id`, or else its title as a link would spell it. */
export function sectionKeys(
  compilation: Compilation,
): (settings: Settings, title: string | undefined) => string {
  const slugger = new GithubSlugger();
  return (settings, title = '') => {
    const id = take(compilation, settings, 'id', TEXT) ?? take(compilation, settings, 'routeAlias', TEXT);
    const untitled = `${compilation.isArticle ? 'scene' : 'slide'}-${Object.keys(slugger.occurrences).length + 1}`;
    if (!id) return slugger.slug(/[\p{L}\p{N}]/u.test(title) ? title.slice(0, 80) : untitled);
    if (Object.hasOwn(slugger.occurrences, id.value)) {
      const message = `"${id.value}" is the id of an earlier section too.`;
      report(compilation, id.line, {
        code: 'duplicate-scene-id',
        message,
        fix: 'Give each an id of its own.',
      });
    }
    return slugger.slug(id.value, true);
  };
}
