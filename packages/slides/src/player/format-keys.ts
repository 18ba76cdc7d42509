// What a deck stores in history entries and sends between its windows. Any script of the same origin can write to
// both. The number at the end of each key is the version of its format.

/** The key, in a history entry's state, of the slide's step. */
export const STEP_KEY = 'scenewright:step:1';
/** The key, in a history entry's state, under which the speaker's timer outlives a reload. */
export const TIMER_KEY = 'scenewright:timer:1';
/** The start of the name of the channel between the audience's window and the speaker's. */
export const CHANNEL = 'scenewright:deck:1';
