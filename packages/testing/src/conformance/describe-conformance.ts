import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { checkCompiled } from './compiled-checks.tsx';
import { checkDrawn, checkLeaks } from './drawn-checks.ts';
import { useStage, type Served } from './stage-driver.ts';
import type { ConformanceSuite } from './suite.ts';

/**
 * Runs a plugin's elements through the checks that every element must pass. What to check comes from their prop
 * definitions: defaults are valid; they enter, exit and interpolate; a frame is the same whichever way it is
 * reached; each prop changes the pixels; a bad value gives a diagnostic; nothing leaks.
 *
 * The fixture is loaded both in Node and in Chromium, so it imports only types from this package. Its page is
 * 320 × 180, and one pixel is difference enough. A composite's parts need nothing special: `wrap` puts them in it.
 *
 * ```tsx
 * // conformance.fixture.tsx
 * import type { ConformanceSuite } from '@scenewright/testing/conformance';
 * export default {
 *   plugin: diagramPlugin(),
 *   cases: [{
 *     element: DiagramNode,
 *     base: { label: 'API' },
 *     wrap: (node) => <Diagram id="d"><DiagramNode id="other" />{node}</Diagram>,
 *     props: {
 *       icon: { value: 'ui:bolt' },
 *       sublabelColor: { with: { sublabel: 'v2' } },
 *       href: { value: '/api', dom: true },
 *       onClick: { unseen: 'A handler: pointer.test.tsx clicks it.' },
 *     },
 *   }],
 * } satisfies ConformanceSuite;
 *
 * // conformance.test.tsx
 * await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), { files, folders });
 * ```
 *
 * `vitest -t 'DiagramNode'` runs one element, and `-t 'compiled'` all that needs no browser.
 */
export async function describeConformance(fixture: URL, served: Served = {}): Promise<void> {
  const { default: suite } = (await import(fileURLToPath(fixture))) as { default: ConformanceSuite };
  const { plugin, cases, generated = {} } = suite;

  describe(`${plugin.name} conformance`, () => {
    const stage = useStage(fixture, served);

    it('has a case for every element that is compiled', () => {
      const untried = plugin.elements.filter(
        (listed) => !cases.some(({ element }) => element.definition === listed),
      );
      expect(untried.map(({ name }) => name).filter((name) => !(name in generated))).toEqual([]);
    });

    for (const name of Object.keys(generated)) {
      it(`generates ${name}`, async () => {
        await stage.call('show', { story: 'generated', name });
        expect(await stage.call('elementNames')).toContain(name);
        expect(await stage.takeProblems()).toEqual([]);
      });
    }

    cases.forEach((subject, index) => {
      describe(subject.element.definition.name, () => {
        describe('compiled', () => checkCompiled(suite, subject));
        if (subject.unseen === undefined) describe('drawn', () => checkDrawn(suite, index, stage));
      });
    });

    checkLeaks(stage);
  });
}
