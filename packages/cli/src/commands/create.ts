import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { defineCommand, UsageError } from '../command.ts';
import { writeProject } from '../create/write-project.ts';
import { shortPath } from '../report.ts';

const isEmpty = (folder: string): boolean =>
  statSync(folder).isDirectory() &&
  readdirSync(folder).every((name) => name === '.git' || name === '.DS_Store');

export default defineCommand({
  summary: 'Start a new project.',
  argument: 'DIR',
  options: {
    template: {
      value: 'NAME',
      default: 'story',
      choices: ['story', 'diagram', 'deck', 'markdown', 'product'],
      about: 'What to start from.',
    },
  },
  run(path, { template }) {
    const folder = resolve(path);
    if (existsSync(folder) && !isEmpty(folder))
      throw new UsageError(`"${path}" is not an empty folder. Name a new one.`);
    // Made elsewhere first, so that a failure leaves no half of a project.
    const draft = mkdtempSync(join(tmpdir(), 'scenewright-create-'));
    try {
      writeProject(join(draft, 'project'), basename(folder), template);
      cpSync(join(draft, 'project'), folder, { recursive: true });
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
    console.log(`Created ${shortPath(folder)}. In that folder, run:\n\n  npm install\n  npm start`);
    return Promise.resolve(0);
  },
});
