import { SceneReel, TimeInput } from '@scenewright/core';
import type { ReactNode } from 'react';
import { examples } from './examples.ts';
import { WaveScenes } from './reels/wave.tsx';

/** The list of examples. */
export function Gallery(): ReactNode {
  return (
    <main className="page">
      <header>
        <h1>Scenewright</h1>
        <p>Write each scene as a JSX snapshot. What lies between them is worked out for you.</p>
      </header>
      <SceneReel className="card" height={300}>
        <WaveScenes />
        <TimeInput duration={12} loop />
      </SceneReel>
      <nav className="cards" aria-label="Examples">
        {examples.map(({ name, title, description }) => (
          <article key={name} className="card link-card">
            <a href={`?example=${name}`}>
              <img src={`thumbnails/${name}.webp`} alt="" width={640} height={360} loading="lazy" />
              <h2>{title}</h2>
              <p>{description}</p>
            </a>
            <a href={`?source=${name}`} aria-label={`Source of ${title}`}>
              Source
            </a>
          </article>
        ))}
      </nav>
    </main>
  );
}
