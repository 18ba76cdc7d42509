import { describeError, type ExpandContext, type Problem } from '@scenewright/core';
import { decodeJson } from '../file/decode-json.ts';
import { parseManifest, type Manifest } from '../manifest.ts';
import type { ModelPluginOptions } from '../model-plugin.ts';

const DEFAULT_URL = '/scene-manifest.json';

/** The plugin's manifest, or the reason why there is none. */
export async function loadManifest(context: ExpandContext): Promise<Required<Manifest> | Problem> {
  const { manifest, manifestUrl = DEFAULT_URL } = context.options as ModelPluginOptions;
  const fetchManifest = async () => decodeJson(await context.load(manifestUrl));
  try {
    return parseManifest(manifest ?? (await context.cached(manifestUrl, fetchManifest)));
  } catch (error) {
    const which = manifest ? 'given to modelPlugin' : `"${manifestUrl}"`;
    return {
      code: 'manifest-failed',
      message: `the manifest ${which} could not be read: ${describeError(error).replace(/([^.?])$/, '$1.')}`,
      fix: 'Write it with "scenewright assets siteResources.ts", or give the model a src instead of a type.',
    };
  }
}
