import { constants } from 'node:os';
import { defineCommand } from '../command.ts';
import { exportOptions, readExportOptions } from '../export/export-options.ts';
import { publish } from '../export/publish.ts';
import { existingFile } from '../option-values.ts';
import { report, shortPath } from '../report.ts';
import { withProject } from '../story/project.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Exiting, unlike dying of the signal, ends the browser and the encoder and removes the drafts. */
const exit = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

export default defineCommand({
  summary: 'Write a story as images, PDF, PowerPoint, video, one HTML file or JSON.',
  argument: 'STORY',
  options: exportOptions,
  async run(path, given) {
    const story = existingFile(path);
    const options = readExportOptions(given);
    for (const signal of SIGNALS) process.once(signal, exit);
    // The browser's driver is slow to load, and the help loads every command.
    const { draftExport } = await import('../export/draft-export.js');
    return withProject(story, async (project) => {
      const { files, summary, diagnostics } = await draftExport(project, options);
      publish(files);
      for (const file of files.keys()) console.log(shortPath(file));
      if (summary) console.error(summary);
      const code = report(diagnostics);
      if (files.size === 0) console.error('Nothing was written.');
      return code;
    });
  },
});
