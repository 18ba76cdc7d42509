import tailwind from '@tailwindcss/postcss';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Real builds of Bootstrap, and of Tailwind with these classes, as files to serve. */
export async function frameworkSheets(classes: string): Promise<Record<string, string>> {
  const postcss = createRequire(require.resolve('@tailwindcss/postcss'))('postcss') as (plugin: unknown) => {
    process(css: string, options: { from: string }): Promise<{ css: string }>;
  };
  const source = `@import "tailwindcss" source(none); @source inline(${JSON.stringify(classes)});`;
  const { css } = await postcss(tailwind()).process(source, { from: `${import.meta.dirname}/page.css` });
  return {
    '/tailwind.css': css,
    '/bootstrap.css': readFileSync(require.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8'),
  };
}
