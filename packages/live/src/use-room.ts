import { useSignal } from '@scenewright/core/tooling';
import { pageRoom } from './state/page-room.ts';
import type { RoomStatus } from './state/room.ts';

export interface RoomInfo {
  readonly status: RoomStatus;
  readonly isPresenter: boolean;
}

/** Whether the page is in a room, and as whom. It renders when that changes. */
export function useRoom(): RoomInfo {
  const status = useSignal(pageRoom.status);
  return { status, isPresenter: status !== 'alone' && pageRoom.isPresenter };
}
