import { describeError } from '@scenewright/compiler';
import { addImports } from './add-imports.ts';
import { startDraft, type Draft } from './draft.ts';
import { EditError, type Edit, type Sources } from './edit.ts';
import { elementAt, parseSource, type SourceFile, type Written } from './parse-source.ts';
import { duplicate, insertAfter, insertAfterLoop, insertInside, move, remove } from './restructure.ts';
import { setPortraitProps, setProps } from './set-props.ts';
import { setText } from './text-runs.ts';

const INSERTIONS = { inside: insertInside, after: insertAfter, 'after-loop': insertAfterLoop };

function applyEdit(draft: Draft, written: Written, edit: Edit): void {
  switch (edit.type) {
    case 'set':
      return (edit.portrait ? setPortraitProps : setProps)(draft, written.node, edit.props);
    case 'text':
      return setText(draft, written.node, edit.index, edit.text);
    case 'insert':
      return INSERTIONS[edit.place](draft, written, edit.element);
    case 'duplicate':
      return duplicate(draft, written, edit.props ?? {}, edit.inner ?? []);
    case 'move':
      if (edit.sibling.file !== edit.at.file)
        throw new EditError(
          'These two are in different files, so their order has to be changed in the code.',
        );
      return move(draft, written, edit.place, elementAt(draft.source, edit.sibling));
    case 'remove':
      return remove(draft, written);
    default:
      throw new EditError(`There is no edit of type "${(edit as Edit).type}".`);
  }
}

/** Several scenes may show the same JSX: it then gets each edit once, and all its new props together. */
function merged(source: SourceFile, edits: readonly Edit[]): [Written, Edit][] {
  const byKey = new Map<string, [Written, Edit]>();
  for (const edit of edits) {
    const written = elementAt(source, edit.at);
    const key = JSON.stringify([
      written.node.start,
      edit.type === 'set' ? !edit.portrait : { ...edit, at: null },
    ]);
    const earlier = byKey.get(key)?.[1];
    const both = earlier?.type === 'set' && edit.type === 'set';
    byKey.set(key, [written, both ? { ...edit, props: { ...earlier.props, ...edit.props } } : edit]);
  }
  return [...byKey.values()];
}

function editFile(source: SourceFile, edits: readonly Edit[]): string {
  const draft = startDraft(source);
  const all = merged(source, edits);
  const removed = new Set<unknown>(all.flatMap(([{ node }, { type }]) => (type === 'remove' ? [node] : [])));
  for (const [written, edit] of all) {
    const isGone =
      written.ancestors.some((one) => removed.has(one)) ||
      (removed.has(written.node) && edit.type !== 'remove');
    if (!isGone) applyEdit(draft, written, edit);
  }
  addImports(draft);
  const text = draft.code.toString();
  try {
    parseSource(source.file, text);
  } catch (cause) {
    throw new EditError(`The edit was not made, because it would break the code: ${describeError(cause)}`, {
      cause,
    });
  }
  return text;
}

/**
 * Makes some edits at once, and gives the new text of every file. All positions are those of `sources`.
 * Only the attributes and elements concerned change. If one edit is refused it throws an `EditError`.
 */
export function applyEdits(sources: Sources, edits: readonly Edit[]): Sources {
  const result = { ...sources };
  for (const file of new Set(edits.map(({ at }) => at.file))) {
    if (!Object.hasOwn(sources, file)) throw new EditError(`${file} is not among the story's files.`);
    result[file] = editFile(
      parseSource(file, sources[file]!),
      edits.filter(({ at }) => at.file === file),
    );
  }
  return result;
}
