import { mount } from './mount.js';
import { sweep } from './playback.js';
import { scenes } from './story.js';

export { spareTheGpu } from './playback.js';

let engine;

/** With `entries`, the page has its layouts as a built one does. */
export async function start(entries) {
  if (entries) {
    const script = Object.assign(document.createElement('script'), { type: 'application/json' });
    script.dataset.scenewrightExpansions = '';
    script.textContent = JSON.stringify({ version: 1, entries });
    document.head.append(script);
  }
  engine = await mount(scenes);
}

export const play = (frames) => sweep((share) => engine.seek(share / 2), frames);
