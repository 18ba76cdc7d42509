export {
  launchBrowser,
  openPage,
  Picture,
  serve,
  type Files,
  type OpenOptions,
  type TestPage,
  type TestServer,
} from '@scenewright/conformance/tooling';
export { cutShort, dropped, heldBack, inTurn, status } from './bad-answers.ts';
export { bundle } from './bundle.ts';
export { useCapped } from './capped.ts';
export { damaged } from './damaged.ts';
export { useFixtures } from './fixtures.ts';
export { frameNumberOf, makeFrame, makeVideo } from './make-film.ts';
export { makeHdr } from './make-hdr.ts';
export { sharedData } from './shared-data.ts';
