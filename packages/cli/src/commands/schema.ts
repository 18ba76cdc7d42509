import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { defineCommand, InputError, UsageError } from '../command.ts';

export default defineCommand({
  summary: 'Write the JSON Schema of story documents, for an editor.',
  argument: 'FILE.json',
  options: {},
  async run(path) {
    if (!path.endsWith('.json')) throw new UsageError(`Expected a .json file to write, got "${path}".`);
    if (existsSync(path) && !readFileSync(path, 'utf8').includes('"title":"Scenewright document"'))
      throw new InputError(`${path} exists, and is not a schema that this command wrote. Give another name.`);
    // Every element is slow to load, and the help loads every command.
    const { documentJsonSchema } = await import('@scenewright/document/schema');
    const { importPlugins } = await import('../document/import-plugins.js');
    mkdirSync(dirname(path), { recursive: true });
    const schema = await documentJsonSchema(await importPlugins(resolve(path)));
    writeFileSync(path, `${JSON.stringify(schema)}\n`);
    console.log(path);
    return 0;
  },
});
