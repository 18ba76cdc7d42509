import type { ReactNode } from 'react';
import { IconButton } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { addElement, additionsFor } from '../model/new-elements.ts';
import { depthOf, labelOf } from '../model/outline.ts';

export function AddMenu(): ReactNode {
  const [state, store] = useEditor();
  const additions = additionsFor(state).sort((a, b) => a.name.localeCompare(b.name));
  const parents = [...new Set(additions.map(({ parent }) => parent))].sort((a, b) => depthOf(b) - depthOf(a));
  return (
    <>
      <IconButton
        icon="add"
        label="Add element"
        popoverTarget="additions"
        disabled={additions.length === 0}
      />
      <div id="additions" popover="auto" className="menu">
        {parents.flatMap((parent) =>
          [false, true].map((setting) => {
            const listed = additions.filter(
              (one) => one.parent === parent && Boolean(one.definition.setting) === setting,
            );
            return (
              listed.length > 0 && (
                <section key={`${setting} ${parent.id}`}>
                  <h2>
                    {setting ? 'Settings of' : 'Add to'} {labelOf(parent)}
                  </h2>
                  {listed.map((addition) => (
                    <button
                      key={addition.name}
                      type="button"
                      popoverTarget="additions"
                      popoverTargetAction="hide"
                      onClick={() => addElement(store, addition)}
                    >
                      {addition.name}
                    </button>
                  ))}
                </section>
              )
            );
          }),
        )}
      </div>
    </>
  );
}
