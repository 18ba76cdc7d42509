import { core, type ZodError } from 'zod';

/** The first thing that a schema refused, and where: `edits[0].at.line: expected number, received string`. */
export function describeIssue({ issues: [issue] }: ZodError): string {
  const message = issue!.message.replace(/^Invalid input: /, '');
  return issue!.path.length > 0 ? `${core.toDotPath(issue!.path)}: ${message}` : message;
}
