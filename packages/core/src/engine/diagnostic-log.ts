import { formatDiagnostic, type Diagnostic } from '@scenewright/compiler';
import { Emitter, Signal } from '../base/signal.ts';

const keyOf = ({ code, message }: Diagnostic): string => `${code} ${message}`;

/** An engine's diagnostics. Each is announced once, however often the story recompiles. */
export class DiagnosticLog {
  /** What is wrong now. */
  readonly current = new Signal<readonly Diagnostic[]>([]);
  readonly announced = new Emitter<Diagnostic>();
  readonly #seen = new Set<string>();
  #compiled: readonly Diagnostic[] = [];
  readonly #raised = new Map<string, Diagnostic>();

  /** Replaces those of the previous compilation. */
  setCompiled(diagnostics: readonly Diagnostic[]): void {
    this.#compiled = diagnostics;
    this.#publish();
  }

  /** Adds one found while playing. Returns the function that withdraws it. */
  readonly report = (diagnostic: Diagnostic): (() => void) => {
    const key = keyOf(diagnostic);
    if (!this.#raised.has(key)) {
      this.#raised.set(key, diagnostic);
      this.#publish();
    }
    return () => {
      if (this.#raised.delete(key)) this.#publish();
    };
  };

  #publish(): void {
    const all = [...this.#compiled, ...this.#raised.values()];
    if (all.length > 0 || this.current.value.length > 0) this.current.set(all);
    for (const diagnostic of all) {
      if (this.#seen.has(keyOf(diagnostic))) continue;
      this.#seen.add(keyOf(diagnostic));
      console[diagnostic.severity === 'error' ? 'error' : 'warn'](
        `[scenewright] ${formatDiagnostic(diagnostic)}`,
      );
      // Later, because a child's effect can report before the engine's effect has subscribed.
      queueMicrotask(() => this.announced.emit(diagnostic));
    }
  }
}
