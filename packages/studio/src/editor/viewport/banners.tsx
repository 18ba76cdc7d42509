import type { ReactNode } from 'react';
import { fileName, IconButton } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';

/** What has gone wrong, or waits for a decision. */
export function Banners(): ReactNode {
  const [{ status, notice, scenes, failure, preview }, store] = useEditor();
  return (
    <div className="banners" role="alert">
      {!status && scenes.length > 0 && (
        <p>
          The studio has stopped. Your edits are kept: run the command again, and open the address that it
          prints.
        </p>
      )}
      {failure && !preview && <p>The story cannot be shown. {failure}</p>}
      {status?.broken.map((message) => (
        <p key={message}>
          {message}. {preview && 'The preview keeps the last good version.'}
        </p>
      ))}
      {status?.conflicts.map((file) => (
        <p key={file}>
          <span>
            {fileName(file)} has changed on disk. The version that you do not keep is saved beside it.
          </span>
          <button type="button" onClick={() => store.request({ type: 'resolve', file, keep: 'disk' })}>
            Keep the disk’s
          </button>
          <button type="button" onClick={() => store.request({ type: 'resolve', file, keep: 'mine' })}>
            Keep mine
          </button>
        </p>
      ))}
      {notice && (
        <p>
          <span>{notice}</span>
          <IconButton icon="close" label="Dismiss" onClick={() => store.set({ notice: undefined })} />
        </p>
      )}
    </div>
  );
}
