import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { defineCommand, InputError, UsageError } from '../command.ts';
import { freeDirection } from '../mermaid/free-direction.ts';
import { importMermaid } from '../mermaid/import-mermaid.ts';
import { existingFile } from '../option-values.ts';
import { readText } from '../read-text.ts';
import { report } from '../report.ts';

/** Puts a checksum on the first line, by which a later import knows that it would overwrite nobody's work. */
function stamped(story: string): string {
  const checksum = createHash('sha256').update(story).digest('hex').slice(0, 8);
  return `// Imported from Mermaid. Importing again replaces this file until it is edited (v1 ${checksum}).\n${story}`;
}

function holdsEdits(path: string): boolean {
  const text = existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
  return text !== '' && text !== stamped(text.slice(text.indexOf('\n') + 1));
}

export default defineCommand({
  summary: 'Turn a Mermaid diagram into a story file.',
  argument: 'FILE.mmd',
  options: {
    out: { value: 'STORY', about: 'The .tsx file to write. Without it, the story is printed.' },
    reveal: { about: 'Make one scene for each rank, so that the diagram grows.' },
    'keep-direction': { about: "Keep the file's direction even if the text is then under 11 px." },
    force: { about: 'Replace the story file even if it has been edited.' },
  },
  async run(path, { out, reveal, force, 'keep-direction': keepDirection }) {
    const file = existingFile(path);
    if (out !== undefined && !out.endsWith('.tsx'))
      throw new UsageError(`--out expected a .tsx file, got "${out}".`);
    if (out !== undefined && !force && holdsEdits(out)) {
      throw new InputError(
        `${out} holds work that an import would overwrite. Give --out another name, or add --force.`,
      );
    }
    const text = readText(file);
    const freed = keepDirection ? undefined : await freeDirection(text);
    const { story, diagnostics } = importMermaid(file, text, reveal, freed);
    const code = report(diagnostics);
    if (story !== undefined && out === undefined) process.stdout.write(story);
    if (story !== undefined && out !== undefined) {
      mkdirSync(dirname(out), { recursive: true });
      writeFileSync(out, stamped(story));
      console.log(`Wrote ${out}. To see it: scenewright dev ${/\s/.test(out) ? `"${out}"` : out}`);
    }
    return code;
  },
});
