import { defineCommand } from '../command.ts';
import { existingFile } from '../option-values.ts';
import { exitCodeOf, formatDiagnostics, SourceError, withShortPath } from '../report.ts';
import { withProject } from '../story/project.ts';
import { runJob } from '../story/run-job.ts';

export default defineCommand({
  summary: "Print a story's mistakes, with file and line.",
  argument: 'STORY',
  options: { json: { about: 'Print the diagnostics as a JSON array.' } },
  async run(story, { json }) {
    const checking = withProject(existingFile(story), (project) => runJob(project, 'check', undefined));
    const diagnostics = await checking.catch((error: unknown) => {
      if (error instanceof SourceError) return error.diagnostics;
      throw error;
    });
    console.log(
      json ? JSON.stringify(diagnostics.map(withShortPath), null, 2) : formatDiagnostics(diagnostics),
    );
    return exitCodeOf(diagnostics);
  },
});
