import { chartPlugin } from '@scenewright/charts';
import { describeValue } from '@scenewright/compiler';
import { corePlugin, ProgressManager, Scene } from '@scenewright/core';
import { inManualOrder } from '@scenewright/core/tooling';
import { diagramPlugin } from '@scenewright/diagram';
import { modelPlugin } from '@scenewright/model';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { listDiagnostics } from './list-diagnostics.ts';
import { root } from './outside.ts';

const UPDATE = 'It is made from the source: after a change, run `npx vitest run reference --update`.';

async function expectPage(name, ...parts) {
  const filepath = join(root, 'docs', name);
  await expect(
    await format(parts.join('\n\n'), { ...(await resolveConfig(filepath)), filepath }),
  ).toMatchFileSnapshot(filepath);
}

/** Text for a cell of a table. */
const cell = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/\|/g, '\\|')
    .replace(/`.*?`|</g, (found) => (found === '<' ? '&lt;' : found));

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
    return `| \`${prop}\`${kind.codec && name !== 'Scene' && name !== 'ProgressManager' ? ' ↝' : ''} | ${cell(takes)}${unit} | ${defaultOf(kind)} | ${cell(kind.about)} |`;
  });
  const table =
    rows.length > 0
      ? ['| prop | takes | default | meaning |', '|-|-|-|-|', ...rows].join('\n')
      : 'It has no props of its own.';
  return `### ${name}\n\n${place}${setting ? ` A setting, with the id \`${setting}\`.` : ''}\n\n${table}`;
}

it('keeps the manual’s list of props the same as the definitions', async () => {
  const packages = {
    core: { ...corePlugin(), elements: inManualOrder(corePlugin().elements) },
    diagram: diagramPlugin(),
    charts: chartPlugin(),
    model: modelPlugin(),
  };
  const sections = [];
  for (const [name, { elements }] of Object.entries(packages)) {
    const exported = Object.values(await import(`../../../${name}/src/index.ts`)).map(
      (value) => value?.definition,
    );
    const written = [
      ...(name === 'core' ? [Scene.definition, ProgressManager.definition] : []),
      ...elements.filter((element) => exported.includes(element)),
    ];
    sections.push(`## @scenewright/${name}`, ...written.map(sectionOf));
  }
  const introduction = `Every prop of every element. ${UPDATE}
[Writing stories](stories.md) has the props that all elements share, and [Slides](slides.md) the components of a deck.
A prop marked ↝ interpolates between scenes; the others crossfade or switch halfway.`;
  await expectPage('elements.md', '# Prop reference', introduction, ...sections);
});

it('keeps the manual’s list of diagnostics the same as the source', async () => {
  const rows = listDiagnostics().map(
    ({ code, packageName, message, fix }) =>
      `| \`${code}\` | ${packageName} | ${cell(message)} | ${cell(fix)} |`,
  );
  const introduction = `Every \`code\` that a diagnostic can have, with an example of its wording from each package that raises it. … stands
for what depends on the story. ${UPDATE}`;
  await expectPage(
    'diagnostics.md',
    '# Diagnostics',
    introduction,
    ['| code | package | message | fix |', '|-|-|-|-|', ...rows].join('\n'),
  );
});
