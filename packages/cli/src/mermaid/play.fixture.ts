import * as core from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import * as diagram from '@scenewright/diagram';
import { createElement, Fragment } from 'react';
import { transformWithOxc } from 'vite';
import { expect } from 'vitest';
import { importMermaid } from './import-mermaid.ts';

export type Values = Record<string, unknown>;

/** Imports a flowchart and compiles the story that it gives, so that what is checked is what would be shown. */
export async function play(text: string, reveal = false) {
  const { story, diagnostics } = importMermaid('a.mmd', text, reveal);
  const jsx = { runtime: 'classic', pragma: 'h', pragmaFrag: 'Fragment' } as const;
  const { code } = await transformWithOxc(story!, 'story.tsx', { jsx, tsconfig: false } as never);
  const body = code
    .replace(/^import (.*) from "@scenewright\/(\w+)";/gm, 'const $1 = $2;')
    .replace(/^export default/m, 'return');
  const Story = new Function('h', 'Fragment', 'core', 'diagram', body)(
    createElement,
    Fragment,
    core,
    diagram,
  );
  const timeline = await compileScenes(createElement(Story), { inferPlugins: true });
  expect(timeline.diagnostics.filter(({ code }) => code !== 'text-too-small')).toEqual([]);
  const scenes = timeline.segments.map(({ states }) => {
    const ofKind = (name: string): Record<string, Values> =>
      Object.fromEntries(
        [...states]
          .filter(([, { definition }]) => definition.name === name)
          .map(([id, { props }]) => [id.replace('flowchart/', ''), props]),
      );
    return { nodes: ofKind('DiagramNode'), edges: ofKind('DiagramEdge'), groups: ofKind('DiagramGroup') };
  });
  const listed = diagnostics.map(({ source, severity, message }) => `${source!.line} ${severity} ${message}`);
  return { ...scenes[0]!, scenes, story: story!, listed };
}
