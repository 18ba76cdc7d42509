import { expect, it } from 'vitest';
import { storedExpansions } from './prepare-story.ts';

it('stores a label in a plugin’s result so that it cannot end its script element', () => {
  const entries = { key: { label: '</script><!--<script>' } };
  const stored = storedExpansions(entries)!;
  expect(stored).not.toContain('<');
  expect(JSON.parse(stored)).toEqual({ version: 1, entries });
});
