export { openRoom, type OpenRoom, type RoomOptions } from './server/open-room.ts';
