// What a deck needs only once it has a history to read or a second window to hear from.
export { shareInk } from '../ink/share-ink.ts';
export { readStoredStep, readWindowMessage } from './formats.ts';
