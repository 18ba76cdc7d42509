import { describeError } from '@scenewright/compiler';

const VERSION = 1;

interface Stored {
  readonly version: number;
  readonly entries: Record<string, unknown>;
}

/**
 * Fills a compiler's cache with what a build worked out ahead, such as diagram layouts. A page carries that as
 * `<script type="application/json" data-scenewright-expansions>{ "version": 1, "entries": { ... } }</script>`.
 * It is only a cache: whatever is missing, damaged or of another version, is computed again.
 */
export function loadStoredExpansions(into: Map<string, unknown>): void {
  for (const script of document.querySelectorAll('script[data-scenewright-expansions]')) {
    try {
      const { version, entries } = JSON.parse(script.textContent) as Stored;
      if (version === VERSION) for (const [key, value] of Object.entries(entries)) into.set(key, value);
    } catch (error) {
      console.warn(
        `The page’s stored layouts are damaged, and are worked out again: ${describeError(error)}`,
      );
    }
  }
}
