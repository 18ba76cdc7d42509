// What a build writes into a page. The code that reads each, with its schema, loads only in a page that has it.

export const COPY_TABLES = 'script[data-scenewright-assets]';
export const STORED_EXPANSIONS = 'script[data-scenewright-expansions]';

export const pageHas = (selector: string): boolean =>
  typeof document !== 'undefined' && document.querySelector(selector) !== null;

/** The specifiers of their readers, as the imports are written, so that a build can preload them. */
export const COPIES_READER = './load-copies.ts';
export const EXPANSIONS_READER = './stored-expansions.ts';
