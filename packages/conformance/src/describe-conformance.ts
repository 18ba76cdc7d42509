import { fileURLToPath } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { checkCompiled } from './checks/compiled.ts';
import { checkDrawn } from './checks/drawn.ts';
import { expectNoLeaks } from './checks/leaks.ts';
import { checkUnseen } from './checks/unseen.ts';
import { TIMEOUT, usePageDriver } from './page-driver.ts';
import type { ConformanceOptions, ConformanceSuite } from './suite.ts';

async function loadSuite(fixture: URL): Promise<ConformanceSuite> {
  const path = fileURLToPath(fixture);
  // Vitest leaves an installed package to Node, whose own `import()` cannot read TSX.
  const { default: suite } = await vi.importActual<{ default?: Partial<ConformanceSuite> }>(path);
  if (!Array.isArray(suite?.plugin?.elements) || !Array.isArray(suite.cases)) {
    throw new TypeError(
      `The default export of ${path} must be { plugin, cases }, as in { plugin: myPlugin(), cases: [] }.`,
    );
  }
  const stray = (suite as ConformanceSuite).cases.findIndex((subject) => !subject?.element?.definition);
  if (stray >= 0)
    throw new TypeError(`In ${path}, cases[${stray}].element must be what defineElement returned.`);
  return suite as ConformanceSuite;
}

/**
 * Declares the tests that every element of a plugin must pass. Await it at the top of a Vitest file. `fixture` is a
 * module whose default export is a `ConformanceSuite`. It is loaded both in Node and in Chrome.
 */
export async function describeConformance(fixture: URL, options: ConformanceOptions = {}): Promise<void> {
  const suite = await loadSuite(fixture);
  const { plugin, cases, generated = {} } = suite;

  describe(`${plugin.name} conformance`, { timeout: TIMEOUT }, () => {
    const driver = usePageDriver(fixture, options);

    it('has a case for every element that is compiled', () => {
      const untried = plugin.elements.filter(
        (listed) => !cases.some(({ element }) => element.definition === listed),
      );
      expect(untried.map(({ name }) => name).filter((name) => !(name in generated))).toEqual([]);
    });

    for (const name of Object.keys(generated)) {
      it(`generates ${name}`, async () => {
        await driver.call('show', { story: 'generated', name });
        expect(await driver.call('elementNames')).toContain(name);
        expect(await driver.takeProblems()).toEqual([]);
      });
    }

    cases.forEach((subject, index) => {
      describe(subject.element.definition.name, () => {
        describe('compiled', () => checkCompiled(suite, subject));
        if (subject.unseen === undefined) describe('drawn', () => checkDrawn(suite, index, driver));
        checkUnseen(suite, subject, driver);
      });
    });

    it('leaks no GPU object, context or listener', () => expectNoLeaks(driver));
  });
}
