import { allOf, Signal } from '@scenewright/core/tooling';
import { showChrome } from './chrome/show-chrome.tsx';
import { followStage } from './follow/follow-stage.ts';
import type { Stage } from './follow/stage.ts';
import { connect } from './state/connect.ts';
import type { Room } from './state/room.ts';
import { visitorToken } from './state/visitor-token.ts';

interface Attendance {
  readonly server: URL;
  readonly secret: string | undefined;
  readonly remote: boolean;
}

/** Connects a page, ties its stories to the room, and shows the room's controls. Returns the function that ends it. */
export function attend(room: Room, stages: Signal<readonly Stage[]>, attendance: Attendance): () => void {
  const { server, secret, remote } = attendance;
  const wandering = new Signal(false);
  const followed = new Map<Stage, () => void>();

  function followAll(current: readonly Stage[]): void {
    for (const [stage, stop] of followed) {
      if (current.includes(stage)) continue;
      stop();
      followed.delete(stage);
    }
    for (const stage of current.filter((one) => !followed.has(one))) {
      stage.isStepped = remote;
      followed.set(stage, followStage(stage, room, wandering));
    }
  }

  followAll(stages.value);
  return allOf(
    connect(room, { server, secret, token: visitorToken() }),
    stages.subscribe(followAll),
    showChrome({ room, stages, wandering, remote }),
    () => followAll([]),
  );
}
