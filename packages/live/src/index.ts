'use client';

export { joinRoom, type JoinOptions } from './join-room.ts';
export { Poll, type PollProps } from './poll.tsx';
export type { RoomStatus } from './state/room.ts';
export { useRoom, type RoomInfo } from './use-room.ts';
export { useShared, type Shared, type SharedOptions } from './use-shared.ts';
