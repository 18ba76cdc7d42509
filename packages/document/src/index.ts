'use client';

export { StoryDocument, type StoryDocumentProps } from './story-document.tsx';
export type { DocumentNode, StoryDocumentValue } from './format.ts';
