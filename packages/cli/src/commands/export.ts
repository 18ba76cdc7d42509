import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineCommand } from '../command.ts';
import { fileNamesFor } from '../file-names.ts';
import { existingFile, outputFolder, parseSize, sizeOption } from '../option-values.ts';
import { report, shortPath } from '../report.ts';
import { withProject } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';

export default defineCommand({
  summary: "Write each scene's diagrams and charts as an image.",
  argument: 'STORY',
  options: {
    format: { value: 'FORMAT', required: true, choices: ['svg'], about: 'The kind of file.' },
    out: { value: 'DIR', required: true, about: 'The folder to write one file for each scene in.' },
    size: sizeOption,
  },
  async run(path, options) {
    const story = existingFile(path);
    const viewport = parseSize(options.size);
    const out = outputFolder(options.out);
    const { scenes, diagnostics } = await withProject(story, (project) => runJob(project, 'svg', viewport));
    const names = fileNamesFor(scenes.map(({ id }) => id));
    scenes.forEach(({ svg }, index) => {
      const file = join(out, `${names[index]}.svg`);
      mkdirSync(out, { recursive: true });
      writeFileSync(file, svg);
      console.log(shortPath(file));
    });
    return report(diagnostics);
  },
});
