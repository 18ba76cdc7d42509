import type { ReactNode } from 'react';
import { Icon, IconButton } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';

const TRANSFORMS = [
  ['position', 'move', 'Move (G)'],
  ['rotation', 'rotate', 'Rotate (R)'],
  ['scale', 'scale', 'Scale (S)'],
] as const;

const SIZES = [
  ['wide', 'Wide'],
  ['portrait', 'Portrait'],
] as const;

export function Toolbar(): ReactNode {
  const [{ status, transform, snap, size, stories, storyIndex }, store] = useEditor();
  const isUnsaved = Boolean(status?.unsaved.length);
  const request = (type: 'undo' | 'redo' | 'save' | 'revert') => () => store.request({ type });
  return (
    <header className="toolbar">
      <div className="document">
        <span className="logo">
          <Icon name="group" />
        </span>
        <h1>{status?.name ?? 'Scenewright Studio'}</h1>
        {status && (
          <span className="saved" role="status" data-unsaved={isUnsaved}>
            {isUnsaved ? 'Unsaved' : 'Saved'}
          </span>
        )}
      </div>
      <div className="tools">
        {stories.length > 1 && (
          <select
            aria-label="Story to edit"
            value={Math.min(storyIndex, stories.length - 1)}
            onChange={({ target }) =>
              store.set({ storyIndex: Number(target.value), sceneId: undefined, through: 0, selection: [] })
            }
          >
            {stories.map(([first], index) => (
              <option key={index} value={index}>
                Story {index + 1} of {stories.length}: {first?.sceneId}
              </option>
            ))}
          </select>
        )}
        <div className="segments" role="group" aria-label="Gizmo">
          {TRANSFORMS.map(([name, icon, label]) => (
            <IconButton
              key={name}
              icon={icon}
              label={label}
              aria-pressed={transform === name}
              onClick={() => store.set({ transform: name })}
            />
          ))}
        </div>
        <div className="segments">
          <IconButton
            icon="snap"
            label="Snap"
            aria-pressed={snap}
            onClick={() => store.set({ snap: !snap })}
          />
        </div>
        <div className="segments" role="group" aria-label="Viewport size">
          {SIZES.map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-pressed={size === name}
              onClick={() => store.set({ size: name })}
            >
              <Icon name={name} />
              {label}
            </button>
          ))}
        </div>
      </div>
      <div className="actions">
        <IconButton
          icon="undo"
          label={status?.undo ? `Undo: ${status.undo}` : 'Undo'}
          disabled={!status?.undo}
          onClick={request('undo')}
        />
        <IconButton
          icon="redo"
          label={status?.redo ? `Redo: ${status.redo}` : 'Redo'}
          disabled={!status?.redo}
          onClick={request('redo')}
        />
        <button type="button" disabled={!isUnsaved} onClick={request('revert')}>
          Revert
        </button>
        <button type="button" className="primary" disabled={!isUnsaved} onClick={request('save')}>
          Save
        </button>
      </div>
    </header>
  );
}
