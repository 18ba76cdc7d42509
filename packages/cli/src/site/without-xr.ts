import type { Plugin } from 'vite';

const THREE = /\/three\/build\/three\.(core|module)\.js$/;

/** All that three's renderer asks of its XR manager while no session can start. */
const IDLE_MANAGER = `{
  enabled: false, isPresenting: false,
  getEnvironmentBlendMode() {}, setAnimationLoop() {}, addEventListener() {}, removeEventListener() {}, dispose() {},
}`;

/**
 * three's renderer always makes its WebXR manager, which is 4 kB of every page. This bundles without it, and again
 * with it if any other module turns out to hold the word `xr`.
 */
export async function withoutXrIfUnused<Output>(
  bundle: (plugins: Plugin[]) => Promise<Output>,
): Promise<Output> {
  const users: string[] = [];
  const output = await bundle([
    {
      name: 'scenewright:without-xr',
      transform: {
        filter: { id: { exclude: /\.(css|html|json)$/ }, code: /\bxr\b/ },
        handler(code, id) {
          if (THREE.test(id)) return code.replace('new WebXRManager( _this, _gl )', IDLE_MANAGER);
          users.push(id);
          return null;
        },
      },
    },
  ]);
  return users.length > 0 ? bundle([]) : output;
}
