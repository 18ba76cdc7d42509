import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { keepModuleUrls } from './keep-module-urls.ts';

const { handler } = keepModuleUrls.transform as { handler: (code: string, id: string) => { code: string } };

it.each(['/talk.md', '/story.tsx'])('points the code of %s beside it, and leaves its text alone', (id) => {
  const text = `const shown = "é🎞 new URL('./a.png', import.meta.url)";`;
  expect(handler(`${text} new URL('./a.png', import.meta.url);`, id).code).toBe(
    `${text} new URL('./a.png', "${pathToFileURL(id).href}");`,
  );
});
