import { stripVTControlCharacters } from 'node:util';
import type { InspectedFile } from './catalog-types.ts';

const MAX_LISTED_NAMES = 40;

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

function row(title: string, names: readonly string[]): string[] {
  const more = names.length > MAX_LISTED_NAMES ? `, and ${names.length - MAX_LISTED_NAMES} more` : '';
  return names.length > 0
    ? [`  ${title.padEnd(9)} ${names.slice(0, MAX_LISTED_NAMES).join(', ')}${more}`]
    : [];
}

/** What a file holds, for the terminal. */
export function describeModel({ type, path, summary }: InspectedFile): string {
  const { triangles, bytes, clips, parts, bones, morphs, variants } = summary;
  const lines = [
    `${type}  ${path}  ${triangles.toLocaleString('en')} triangles  ${sizeOf(bytes)}`,
    ...row(
      'clips',
      clips.map(({ name, duration }) => `${name} (${duration.toFixed(2)} s)`),
    ),
    ...row('parts', parts),
    ...row('bones', bones),
    ...row('morphs', morphs),
    ...row('variants', variants),
  ];
  return stripVTControlCharacters(lines.join('\n'));
}
