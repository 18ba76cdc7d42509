export { WorkingCopy } from './copy/working-copy.ts';
export { applyEdits } from './source/apply-edits.ts';
export {
  EditError,
  type Edit,
  type InnerChanges,
  type Literal,
  type NewElement,
  type PropChanges,
  type Sources,
  type StoryElement,
} from './source/edit.ts';
export { readElements, type SourceElement } from './source/read-elements.ts';
export { findReferences, removeReferences, renameElement, type Reference } from './story/references.ts';
