import { describeValue } from '@scenewright/compiler';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { corePlugin, ProgressManager, Scene } from './index.ts';

const PAGE = `${import.meta.dirname}/../../../docs/elements.md`;

const INTRODUCTION = `# Core elements

Every prop of every built-in element. This page is made from the elements' definitions: after changing one, run
\`npx vitest run reference --update\`. [Writing stories](stories.md) has the props that all elements share.
A prop marked ↝ interpolates between scenes; the others crossfade or switch halfway.`;

function defaultOf({ required, default: value }) {
  if (required) return 'required';
  if (value === undefined || typeof value === 'function') return '';
  return `\`${describeValue(typeof value === 'number' ? Number(value.toFixed(3)) : value)}\``;
}

function sectionOf({ name, props, parents, setting }) {
  const place =
    parents.length > 0
      ? `Under ${parents.map((parent) => `\`${parent}\``).join(' or ')}.`
      : 'At the top of a story.';
  const rows = Object.entries(props).map(([prop, kind]) => {
    const unit = kind.hint.unit ? `, in ${kind.hint.unit}` : '';
    const takes = kind.expected.replace(/ such as .*?(?=, "none"|$)/, '').replace(/finite /, '');
    return `| \`${prop}\`${kind.codec && name !== 'Scene' && name !== 'ProgressManager' ? ' ↝' : ''} | ${takes}${unit} | ${defaultOf(kind)} | ${kind.about} |`;
  });
  const table =
    rows.length > 0
      ? ['| prop | takes | default | meaning |', '|-|-|-|-|', ...rows].join('\n')
      : 'It has no props of its own.';
  return `## ${name}\n\n${place}${setting ? ` A setting, with the id \`${setting}\`.` : ''}\n\n${table}`;
}

it('keeps the manual’s list of props the same as the definitions', async () => {
  const written = corePlugin().elements.filter(({ name }) => name !== 'SceneContent');
  const text = [
    INTRODUCTION,
    ...[Scene.definition, ProgressManager.definition, ...written].map(sectionOf),
  ].join('\n\n');
  await expect(await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE })).toMatchFileSnapshot(
    PAGE,
  );
});
