// For the command, which is released with this package. It is not public: any release may change it.
export { catalogOf, loadLibraries, type Catalog, type Libraries } from './catalog.ts';
export { checkDocument, usesOf, type CheckedDocument } from './check-document.ts';
export type { Path } from './checking.ts';
export { limits } from './limits.ts';
export { toElements } from './to-elements.ts';
export { writeDocument } from './write-document.ts';
