// The browser harness, for Scenewright's own tests and benchmarks. It is not public: any release may change it.
export { bundle, type BundleOptions } from './browser/bundle.ts';
export { launchBrowser, openPage, type OpenOptions, type TestPage } from './browser/open-page.ts';
export { PAGE_HTML } from './browser/page-html.ts';
export { Picture } from './browser/picture.ts';
export { respond, serve, type Answer, type Files, type TestServer } from './browser/serve.ts';
