import type { ModelSummary } from '@scenewright/model/server';

/** A model or animation file of the manifest, with a summary of its contents. */
export interface InspectedFile {
  readonly type: string;
  readonly path: string;
  readonly summary: ModelSummary;
}

function member(name: string, names: readonly string[]): string {
  const union = [...new Set(names)].map((one) => `\n      | ${JSON.stringify(one)}`).join('');
  return `    ${name}:${union || ' never'};`;
}

/** The source of a declaration file that fills in `ModelCatalog`. */
export function catalogTypes(models: readonly InspectedFile[], animations: readonly InspectedFile[]): string {
  const all = (files: readonly InspectedFile[], namesOf: (summary: ModelSummary) => readonly string[]) =>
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
