// For the `scenewright studio` command, which is released with this package. It is not public.
export { createStudio, type Studio, type StudioOptions } from './server/create-studio.ts';
