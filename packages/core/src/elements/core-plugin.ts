import type { Plugin } from '../collect/define-plugin.ts';
import { builtInDefinitions } from './built-in.ts';

/** The built-in elements: settings, lights, primitives, text and input. In a bundle, those that the page imports. */
export function corePlugin(): Plugin {
  return {
    name: 'core',
    package: '@scenewright/core',
    checkFiles: () => import('./check-files.ts'),
    // Not a copy: a part of the page that loads later may bring more.
    elements: builtInDefinitions,
  };
}
