import { describeError } from '@scenewright/compiler';
import * as z from 'zod/mini';
import type { State } from './state.ts';

/** It ends in the format's version. */
const KEY = 'scenewright-studio-view-1';

const viewSchema = z.object({
  storyIndex: z.int().check(z.minimum(0)),
  sceneId: z.optional(z.string()),
  selection: z.readonly(z.array(z.string())),
  size: z.enum(['wide', 'portrait']),
  snap: z.boolean(),
});

type StoredView = z.infer<typeof viewSchema>;

/** What the editor showed before a reload. If that cannot be read it starts afresh, and says so. */
export function readStoredView(): Partial<State> {
  try {
    const text = sessionStorage.getItem(KEY);
    return text === null ? {} : viewSchema.parse(JSON.parse(text));
  } catch (error) {
    const cause =
      error instanceof z.core.$ZodError ? 'it is not in this version’s format' : describeError(error);
    return { notice: `The last scene and selection could not be restored: ${cause}. No edit is lost.` };
  }
}

export function writeStoredView({ storyIndex, sceneId, selection, size, snap }: StoredView): void {
  sessionStorage.setItem(KEY, JSON.stringify({ storyIndex, sceneId, selection, size, snap }));
}
