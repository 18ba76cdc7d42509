import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../command-line.fixture.ts';
import { importUserModule } from './import-user-module.ts';

const run = (code: string) => importUserModule(join(folderWith({ 'story.js': code }), 'story.js'));

/** Process managers ask libraries to send such messages. */
const SEND = `for (const message of ['ready', null, {}, { failure: 'none' }])
  await new Promise((sent) => process.send(message, sent));`;

it("does not take a story's own messages to its parent process for the job's reply", async () => {
  await expect(run(`${SEND} export const answer = 42;`)).resolves.toEqual({ answer: 42 });
  await expect(run(`${SEND} process.exit(3);`)).rejects.toMatchObject({
    diagnostics: [{ code: 'story-stopped', message: expect.stringContaining('exit code 3') }],
  });
});
