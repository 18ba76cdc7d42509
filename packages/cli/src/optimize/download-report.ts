import { stripVTControlCharacters } from 'node:util';
import type { Optimized, SceneFile } from './optimize-assets.ts';

export const formatBytes = (bytes: number): string =>
  bytes < 999_500 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;

const bytesOf = {
  before: ({ originalBytes }: SceneFile) => originalBytes,
  first: ({ originalBytes, full, light }: SceneFile) => (light ?? full)?.contents.length ?? originalBytes,
  after: ({ originalBytes, full, light }: SceneFile) =>
    (full?.contents.length ?? originalBytes) + (light?.contents.length ?? 0),
};

const sizesOf = (files: readonly SceneFile[]): number[] =>
  Object.values(bytesOf).map((measure) => files.reduce((sum, file) => sum + measure(file), 0));

/**
 * What a visitor downloads for each scene, as a table. A file counts in the first scene that needs it.
 * `codeBytes` is the page's script and styles, gzipped. A story with no files has no report.
 */
export function downloadReport({ scenes }: Pick<Optimized, 'scenes'>, codeBytes?: number): string {
  const seen = new Set<string>();
  const added = scenes
    .map(({ id, files }) => ({
      id,
      files: files.filter(({ firstUrl }) => !seen.has(firstUrl) && seen.add(firstUrl)),
    }))
    .filter(({ files }) => files.length > 0);
  const all = added.flatMap(({ files }) => files);
  if (all.length === 0) return '';
  const row = (title: string, sizes: number[]) => [
    stripVTControlCharacters(title),
    ...sizes.map(formatBytes),
  ];
  const rows = [
    ['Downloads', 'before', 'to first picture', 'to full quality'],
    ...(codeBytes === undefined ? [] : [row('Code, gzipped', [codeBytes, codeBytes, codeBytes])]),
    ...added.map(({ id, files }) =>
      row(id === undefined ? 'Images in text' : `Scene "${id}"`, sizesOf(files)),
    ),
    row(
      'In all',
      sizesOf(all).map((bytes) => bytes + (codeBytes ?? 0)),
    ),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((cells) => cells[column]!.length)));
  const lines = rows.map((cells) =>
    cells
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!)))
      .join('   '),
  );
  const heaviest = all.reduce((most, file) => (bytesOf.after(file) > bytesOf.after(most) ? file : most));
  const was = heaviest.full ? `, from ${formatBytes(heaviest.originalBytes)}` : '';
  return [
    ...lines,
    `The heaviest file is /${heaviest.path}: ${formatBytes(bytesOf.after(heaviest))}${was}.`,
  ].join('\n');
}
