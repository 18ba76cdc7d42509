import { describe, expect, it } from 'vitest';
import { expectNoLeaks } from './checks/leaks.ts';
import { expectEffect } from './checks/unseen.ts';
import suite from './faulty-plugin.fixture.tsx';
import { describeConformance } from './index.ts';
import { usePageDriver } from './page-driver.ts';

const driver = usePageDriver(new URL('./faulty-plugin.fixture.tsx', import.meta.url), {});
const [composite, button] = suite.cases;
const check = (subject, prop) => expectEffect(suite, subject, prop, driver);

describe('an unseen prop', () => {
  it('passes when it changes another element', () =>
    expect(check(composite, 'used')).resolves.toBeUndefined());

  it.each(['ignored', 'ignoredWord', 'copied'])('fails when it is only stored: %s', (prop) =>
    expect(check(composite, prop)).rejects.toThrow(`Composite seems to ignore ${prop}:`),
  );

  it.each(['used', 'onUsed'])('passes when its act meets its effect: %s', (prop) =>
    expect(check(button, prop)).resolves.toBeUndefined(),
  );

  it.each(['ignored', 'onIgnored'])('fails when its act meets none: %s', (prop) =>
    expect(check(button, prop)).rejects.toThrow(`Button seems to ignore ${prop}:`),
  );

  it('fails when what its act observes varies by itself', () =>
    expect(check(button, 'unsteady')).rejects.toThrow('must observe the same each time'));
});

it('fails a view that keeps its geometry', () => expect(expectNoLeaks(driver)).rejects.toThrow(/gpuObjects/));

it('refuses a module that is no suite', () =>
  expect(describeConformance(new URL('./suite.ts', import.meta.url))).rejects.toThrow(
    /default export of .*suite\.ts must be \{ plugin, cases \}/,
  ));
