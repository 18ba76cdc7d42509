import { expect, it } from 'vitest';
import { listDiagnostics } from './list-diagnostics.ts';

it('lists the codes that are thrown as errors, beside those that are reported', () => {
  const codes = listDiagnostics().flatMap(({ code, packageName }) => (packageName === 'charts' ? code : []));
  expect(codes).toEqual(expect.arrayContaining(['bad-table', 'not-a-date', 'not-a-number', 'total-row']));
});
