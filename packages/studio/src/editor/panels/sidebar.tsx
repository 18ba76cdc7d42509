import type { Diagnostic } from '@scenewright/compiler';
import { useState, type ReactNode } from 'react';
import { fileName } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { placeKey } from '../model/outline.ts';
import { allItems } from '../model/state.ts';
import { OutlinePanel } from './outline-panel.tsx';

function Assets(): ReactNode {
  const [{ timeline }, store] = useEditor();
  const uses = (timeline?.segments ?? []).flatMap(({ id, assets }) =>
    assets.filter(({ state }) => state.sceneId === id),
  );
  const urls = [...new Set(uses.map(({ url }) => url))];
  if (urls.length === 0) return <p className="empty">No element uses an image, a model or any other file.</p>;
  return (
    <div className="list">
      {urls.map((url) => (
        <section key={url} className="asset">
          <h2 title={url}>{fileName(url)}</h2>
          {uses
            .filter((use) => use.url === url)
            .map(({ state: { id, sceneId }, prop }, index) => (
              <button
                key={index}
                type="button"
                className="row"
                onClick={() => store.set({ sceneId, through: 0, selection: [id] })}
              >
                <span>
                  {sceneId} › {id}
                </span>
                <small>{prop}</small>
              </button>
            ))}
        </section>
      ))}
    </div>
  );
}

function Problems(): ReactNode {
  const [state, store] = useEditor();
  if (state.diagnostics.length === 0) return <p className="empty">The story has no problems.</p>;

  function select({ source, sceneId, elementId }: Diagnostic): void {
    const items = allItems(state).filter(
      (item) =>
        source &&
        item.source &&
        placeKey(item.source) === placeKey(source) &&
        item.sceneId === (sceneId ?? item.sceneId),
    );
    const item = items.find(({ id }) => id === elementId) ?? items[0];
    store.set({
      sceneId: item?.sceneId ?? sceneId ?? state.sceneId,
      through: 0,
      selection: item?.parent ? [item.id] : [],
    });
  }

  return (
    <div className="list">
      {state.diagnostics.map((diagnostic, index) => (
        <button
          key={index}
          type="button"
          className="problem"
          data-severity={diagnostic.severity}
          onClick={() => select(diagnostic)}
        >
          <b>{diagnostic.code}</b>
          <span>{diagnostic.message}</span>
          <small>{diagnostic.fix}</small>
          {diagnostic.source && (
            <code>{`${fileName(diagnostic.source.file)}:${diagnostic.source.line}`}</code>
          )}
        </button>
      ))}
    </div>
  );
}

const PANELS = { Outline: OutlinePanel, Assets, Problems };

export function Sidebar(): ReactNode {
  const [{ diagnostics }] = useEditor();
  const [shown, setShown] = useState<keyof typeof PANELS>('Outline');
  const Panel = PANELS[shown];
  return (
    <aside className="sidebar" aria-label="Story">
      <div className="tabs">
        {(Object.keys(PANELS) as (keyof typeof PANELS)[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === shown} onClick={() => setShown(name)}>
            {name}
            {name === 'Problems' && diagnostics.length > 0 && (
              <span className="count">{diagnostics.length}</span>
            )}
          </button>
        ))}
      </div>
      <Panel />
    </aside>
  );
}
