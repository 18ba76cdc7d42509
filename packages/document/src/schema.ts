export { storyDocumentSchema, type DocumentNode, type StoryDocumentValue } from './format.ts';
export { documentJsonSchema } from './json-schema.ts';
