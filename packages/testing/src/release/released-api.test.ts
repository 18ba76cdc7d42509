import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findBreaks } from './released-api.ts';

const folder = join(import.meta.dirname, 'released/api');

it('keeps every released export, prop and member, and narrows none', { timeout: 600_000 }, () => {
  const listings = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(listings).toHaveLength(10);
  expect(findBreaks(listings.join('\n')).join('\n')).toBe('');
});

it('notices each kind of break, and allows a private type another name', () => {
  const listing = `# @scenewright/core
<Sparkle>
<Ambient>
  glow?: number
  intensity?: number | boolean
  color?: string | SomePrivateName
<Action>
type Diagnostic
  code?: string
  severity: "error" | "warning" | "hint"
describeError: (error: unknown) => number
# @scenewright/compiler
type Dependency = "viewport" | "weather"
`;
  expect(findBreaks(listing)).toEqual([
    '@scenewright/core Sparkle: it is gone',
    '@scenewright/core Ambient: glow is gone',
    '@scenewright/core Ambient: intensity no longer takes number | boolean',
    '@scenewright/core Action: type is new and required',
    '@scenewright/core Diagnostic: code is now required',
    '@scenewright/core Diagnostic: severity no longer takes "error" | "warning" | "hint"',
    '@scenewright/core describeError: it is no longer (error: unknown) => number',
    '@scenewright/compiler Dependency: it no longer takes "viewport" | "weather"',
  ]);
});
