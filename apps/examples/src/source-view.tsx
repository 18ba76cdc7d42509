import { use, useState, type ReactNode } from 'react';
import type { Example } from './examples.ts';
import { Highlighted } from './highlighted.tsx';
import './source-view.css';

const loaders = import.meta.glob<string>('./*/*.{ts,tsx,css,md}', { query: '?raw', import: 'default' });
const texts = new Map<string, Promise<string>>();

function textOf(path: string): Promise<string> {
  if (!texts.has(path)) texts.set(path, loaders[path]!());
  return texts.get(path)!;
}

/** An example, live, beside the files that make it. */
export default function SourceView({ name, title }: Example): ReactNode {
  const story = `./${name}/story.tsx`;
  const paths = [
    story,
    ...Object.keys(loaders).filter((path) => path.startsWith(`./${name}/`) && path !== story),
  ];
  const [shown, setShown] = useState(story);
  const sources = paths.map(textOf).map((text) => use(text));
  return (
    <main className="source-view">
      <iframe title={title} src={`?example=${name}`} allow="fullscreen" />
      <section aria-label="Source">
        <nav aria-label="Files">
          <a href="./">← Examples</a>
          {paths.map((path) => (
            <button key={path} type="button" aria-pressed={path === shown} onClick={() => setShown(path)}>
              {path.split('/').at(-1)}
            </button>
          ))}
        </nav>
        <pre key={shown} tabIndex={0}>
          <Highlighted
            code={sources[paths.indexOf(shown)]!}
            language={/\.(css|md)$/.exec(shown)?.[1] ?? 'tsx'}
          />
        </pre>
      </section>
    </main>
  );
}
