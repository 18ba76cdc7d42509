import { bundle as bundleFrom, type BundleOptions } from '@scenewright/conformance/tooling';

/** Bundles a module from the workspace's source. Its relative imports start in this folder. */
export const bundle = (code: string, { production }: Pick<BundleOptions, 'production'> = {}) =>
  bundleFrom(code, { root: import.meta.dirname, production });
