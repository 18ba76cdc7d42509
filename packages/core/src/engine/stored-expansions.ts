import { describeError } from '@scenewright/compiler';
import { literal, number, object, record, string, unknown } from 'zod/mini';
import { STORED_EXPANSIONS } from '../base/page-data.ts';

const anyVersion = object({ version: number() });
const storedExpansions = object({ version: literal(1), entries: record(string(), unknown()) });

function readEntries(text: string): Record<string, unknown> {
  const stored: unknown = JSON.parse(text);
  const { data } = storedExpansions.safeParse(stored);
  if (data) return data.entries;
  if ((anyVersion.safeParse(stored).data?.version ?? 1) !== 1) return {};
  throw new Error('Expected { "version": 1, "entries": { … } }.');
}

/**
 * Fills a compiler's cache with what a build worked out ahead, such as diagram layouts. A page carries that as
 * `<script type="application/json" data-scenewright-expansions>{ "version": 1, "entries": { ... } }</script>`.
 * It is only a cache: whatever is missing, damaged or of another version, is computed again.
 */
export function loadStoredExpansions(into: Map<string, unknown>): void {
  for (const script of document.querySelectorAll(STORED_EXPANSIONS)) {
    try {
      for (const [key, value] of Object.entries(readEntries(script.textContent))) into.set(key, value);
    } catch (error) {
      console.warn(
        `The page’s stored layouts are damaged, and are worked out again: ${describeError(error)}`,
      );
    }
  }
}
