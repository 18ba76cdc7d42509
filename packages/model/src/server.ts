// Reading model files without a browser or three, for command-line tools.
export { ACCESSOR_COMPONENTS } from './file/check-document.ts';
export { checkModels } from './file/check-models.ts';
export { inspectModel, type ModelSummary } from './file/inspect-model.ts';
export { parseManifest } from './manifest.ts';
export { readModel } from './file/read-model.ts';
