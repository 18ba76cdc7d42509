import type { ModelSummary } from '@scenewright/model/server';

/** A file of the manifest, opened. */
export interface Opened {
  readonly type: string;
  readonly path: string;
  readonly summary: ModelSummary;
}

function member(name: string, names: readonly string[]): string {
  const union = [...new Set(names)].map((one) => `\n      | ${JSON.stringify(one)}`).join('');
  return `    ${name}:${union || ' never'};`;
}

/** The source of a declaration file that fills in `ModelCatalog`. */
export function catalogTypes(models: readonly Opened[], animations: readonly Opened[]): string {
  const all = (files: readonly Opened[], namesOf: (summary: ModelSummary) => readonly string[]) =>
    files.flatMap(({ summary }) => namesOf(summary));
  const clips = all([...models, ...animations], ({ clips }) => clips.map(({ name }) => name));
  return [
    '// Written by `scenewright assets`. Run that again rather than edit this.',
    "import '@scenewright/model';",
    '',
    "declare module '@scenewright/model' {",
    '  // prettier-ignore',
    '  interface ModelCatalog {',
    member(
      'type',
      models.map(({ type }) => type),
    ),
    member('clip', [...clips, ...animations.map(({ type }) => type)]),
    member(
      'bone',
      all(models, ({ boneIds }) => boneIds),
    ),
    member(
      'mesh',
      all(models, ({ meshIds }) => meshIds),
    ),
    member(
      'variant',
      all(models, ({ variants }) => variants),
    ),
    '  }',
    '}',
    '',
  ].join('\n');
}
