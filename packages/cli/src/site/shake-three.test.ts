import { runInNewContext } from 'node:vm';
import { minifySync } from 'vite';
import { expect, it } from 'vitest';
import { wrapClasses } from './shake-three.ts';

it('lets an unused class be dropped, and leaves a used one as it was', () => {
  const wrapped = wrapClasses(`
    class Used { static size() { return Used.SIZE * twice(); } }
    function twice() { return 2; }
    Used.SIZE = 21;
    Used.prototype.kind = 'used';
    class Unused extends Used {}
    Unused.prototype.kind = 'unused';
    globalThis.result = [Used.size(), new Used().kind, twice()].join();`);
  expect(runInNewContext(wrapped)).toBe('42,used,2');
  expect(minifySync('a.js', wrapped, { module: true }).code).not.toContain('unused');
});
