import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, normalizePath, type Rolldown } from 'vite';
import { STUDIO_PATH } from '../protocol.ts';

/** The path of one of this package’s files, from the top of its code. */
export const ownModule = (name: string): string =>
  normalizePath(fileURLToPath(new URL(`../${name}`, import.meta.url)));

/** The editor is bundled apart from the story, so that no reload of the story and no error in it reaches the editor. */
export async function bundleEditor(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    root: ownModule('..'),
    publicDir: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: ownModule('editor/main') },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}

export function editorHtml(token: string, fontStyles: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Scenewright Studio</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/@fs/${encodeURI(normalizePath(fontStyles).replace(/^\//, ''))}">
    <style>${readFileSync(ownModule('../editor.css'), 'utf8')}</style>
    <script type="module" src="${STUDIO_PATH}editor.js?token=${token}"></script>
  </head>
  <body><div id="root"></div></body>
</html>
`;
}
