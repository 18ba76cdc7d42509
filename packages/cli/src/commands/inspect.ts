import { defineCommand, UsageError } from '../command.ts';
import { existingFile, parseSize, sizeOption } from '../option-values.ts';
import { report } from '../report.ts';
import { withProject } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';

export default defineCommand({
  summary: "Print every element's props at one progress, as JSON.",
  argument: 'STORY',
  options: {
    at: { value: 'PROGRESS', default: '0', about: 'From 0, the start, to 1, the end.' },
    size: sizeOption,
  },
  async run(story, { at, size }) {
    const progress = at.trim() === '' ? NaN : Number(at);
    if (!(progress >= 0 && progress <= 1))
      throw new UsageError(`--at expected a number from 0 to 1, got "${at}".`);
    const input = { progress, viewport: parseSize(size) };
    const { frame, diagnostics } = await withProject(existingFile(story), (project) =>
      runJob(project, 'inspect', input),
    );
    console.log(JSON.stringify(frame, null, 2));
    return report(diagnostics);
  },
});
