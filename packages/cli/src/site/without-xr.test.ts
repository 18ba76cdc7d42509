import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { withoutXrIfUnused } from './without-xr.ts';

const input = join(import.meta.dirname, 'virtual.js');

async function bundled(use: string): Promise<string> {
  const code = `import { WebGLRenderer } from 'three'; console.log(new WebGLRenderer()${use});`;
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  const { output } = await withoutXrIfUnused((plugins) =>
    build({
      configFile: false,
      logLevel: 'error',
      plugins: [entry, ...plugins],
      build: { write: false, rolldownOptions: { input } },
    }),
  );
  return output[0].code;
}

it('leaves WebXR out unless something besides three may use it', async () => {
  expect(await bundled('')).not.toContain('XRWebGLLayer');
  expect(await bundled('.xr')).toContain('XRWebGLLayer');
});
