// The ways in which a page is told of its compressed copies.
import type { CopyTable } from '@scenewright/core/tooling';

type Files = CopyTable['files'];

export const COPY_TABLE_ATTRIBUTE = 'data-scenewright-assets';

/** The text of the table's script element. `base` is the site's root, as seen from the page. */
export const copyTableText = (files: Files, base: string): string =>
  JSON.stringify({ version: 1, base, files } satisfies CopyTable).replaceAll('<', '\\u003c');

/** The element, for a page at the site's root. */
export const copyTableScript = (files: Files): string =>
  files.length > 0
    ? `<script type="application/json" ${COPY_TABLE_ATTRIBUTE}>${copyTableText(files, './')}</script>`
    : '';

/** Tells our module from a user's own file of that name. */
export const MODULE_MARK = '// Written by "scenewright optimize".';

/** A module that adds the element. In development the originals are loaded, so that a change to one shows at once. */
export const copyTableModule = (files: Files, base: string): string =>
  `${MODULE_MARK} Run that again when the story's files change.
if (typeof document !== 'undefined' && process.env.NODE_ENV === 'production') {
  const script = document.createElement('script');
  script.type = 'application/json';
  script.toggleAttribute('${COPY_TABLE_ATTRIBUTE}');
  script.text = JSON.stringify(${copyTableText(files, base)});
  document.head.append(script);
}
`;
