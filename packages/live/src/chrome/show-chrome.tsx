import { useSignal, type Signal } from '@scenewright/core/tooling';
import { useEffect, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Stage } from '../follow/stage.ts';
import type { Room } from '../state/room.ts';
import { Ballots } from './ballots.tsx';
import { Remote } from './remote.tsx';
import { CHROME_STYLES } from './styles.ts';

/** A connection that is back sooner than this is not worth a notice. */
const NOTICE_AFTER_MS = 1500;

interface ChromeProps {
  readonly room: Room;
  readonly stages: Signal<readonly Stage[]>;
  readonly wandering: Signal<boolean>;
  readonly remote: boolean;
}

function Reconnecting(): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), NOTICE_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return isDue && <span>Reconnecting to the room…</span>;
}

function Chrome({ room, stages, wandering, remote }: ChromeProps): ReactNode {
  const status = useSignal(room.status);
  const isWandering = useSignal(wandering);
  const [stage] = useSignal(stages);
  return (
    <>
      <style>{CHROME_STYLES}</style>
      {remote && stage && <Remote stage={stage} />}
      {!room.isPresenter && stage && !stage.scrolls && <Ballots />}
      <div className="sw-room-notice" role="status">
        {status === 'offline' && <Reconnecting />}
        {status === 'refused' && <span>The room refused this page. Open its address again.</span>}
        {status === 'connected' && isWandering && (
          <button type="button" onClick={() => wandering.set(false)}>
            Back to the presenter
          </button>
        )}
      </div>
    </>
  );
}

/** Shows what a room adds to a page, in a React root of its own. Returns the function that removes it. */
export function showChrome(props: ChromeProps): () => void {
  const node = document.body.appendChild(document.createElement('div'));
  const root = createRoot(node);
  root.render(<Chrome {...props} />);
  // Only what is inside the element that fills the screen is seen.
  const stayInSight = () => {
    const full = document.fullscreenElement;
    (full?.matches('.sw-deck') ? full : document.body).append(node);
  };
  document.addEventListener('fullscreenchange', stayInSight);
  return () => {
    document.removeEventListener('fullscreenchange', stayInSight);
    // Whoever leaves the room may be in the middle of rendering.
    queueMicrotask(() => root.unmount());
    node.remove();
  };
}
