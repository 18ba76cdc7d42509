export { cutShort, dropped, heldBack, inTurn, status } from './bad-answers.ts';
export { launchBrowser, openPage, type OpenOptions, type TestPage } from './browser.ts';
export { bundle } from './bundle.ts';
export { useCapped } from './capped.ts';
export { damaged } from './damaged.ts';
export { useFixtures } from './fixtures.ts';
export { Picture } from './picture.ts';
export { serve, type Files, type TestServer } from './serve.ts';
export { sharedData } from './shared-data.ts';
