const VERSION = 1;

/**
 * Fills a compiler's cache with what a build worked out ahead, such as diagram layouts. A page carries that as
 * `<script type="application/json" data-scenewright-expansions>{ "version": 1, "entries": { ... } }</script>`.
 * It is only a cache: whatever is missing, or of another version, is computed again.
 */
export function loadStoredExpansions(into: Map<string, unknown>): void {
  for (const script of document.querySelectorAll('script[data-scenewright-expansions]')) {
    const { version, entries } = JSON.parse(script.textContent) as {
      version: number;
      entries: Record<string, unknown>;
    };
    if (version === VERSION) for (const [key, value] of Object.entries(entries)) into.set(key, value);
  }
}
