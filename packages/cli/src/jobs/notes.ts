import { decodeHTML } from 'entities';
import { isValidElement, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { compileBothWays } from './compile-story.ts';
import type { Job } from './serve-job.ts';

/** The texts among the children, at any depth, as they were written. */
function writtenTexts(node: unknown): string[] {
  if (typeof node === 'string') return [node];
  if (Array.isArray(node)) return node.flatMap(writtenTexts);
  return isValidElement<{ children?: unknown }>(node) ? writtenTexts(node.props.children) : [];
}

/** Those that components add. React puts a comment between two texts, so each stays apart. */
function renderedTexts(node: ReactNode): string[] {
  try {
    return renderToString(node)
      .split(/<[^>]*>/)
      .map((text) => decodeHTML(text));
  } catch {
    // Notes that need their slide around them are known by what is written in them.
    return [];
  }
}

/** Every piece of text in the speaker's notes. */
const notes: Job<undefined, string[]> = async (exports, request) => {
  const all: ReactNode[] = [];
  await compileBothWays(exports, request, { onNotes: (one) => all.push(one) });
  return [...new Set(all.flatMap((one) => [...writtenTexts(one), ...renderedTexts(one)]))].filter(Boolean);
};

export default notes;
