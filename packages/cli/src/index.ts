export { scenewright, type ScenewrightOptions } from './vite-plugin.ts';
