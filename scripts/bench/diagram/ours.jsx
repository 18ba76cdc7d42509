import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';
import { scenesOf } from './story.jsx';

let engine;

export async function start({ count }) {
  engine = await mount(<Reel inferPlugins>{scenesOf(count)}</Reel>);
}

export const show = (share) => engine.seek(share / 2);
