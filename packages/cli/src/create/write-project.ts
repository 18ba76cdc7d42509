import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OWN_FOLDER, readPackageJson } from '../package-json.ts';
import { packPackages, withOwnDependencies } from './pack-packages.ts';

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'Preserve',
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  exclude: ['dist'],
};

const readmeFor = (story: string): string => `# A Scenewright story

The story is \`${story}\`. Files in \`public/\` are served at the root.

\`\`\`sh
npm install
npm start       # serve it with hot reload
npm run check   # print its mistakes
npm run build   # write a static site to dist/
\`\`\`

Scenewright is not on npm yet, so \`vendor/\` holds its packages. Keep that folder with the project.
`;

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** Writes a project into `folder`. It installs the Scenewright that is running now, from tarballs that it carries. */
export function writeProject(folder: string, name: string, template: string): void {
  cpSync(join(OWN_FOLDER, 'templates', template), folder, { recursive: true });
  const story = readdirSync(folder).find((file) => /^(story|talk)\./.test(file))!;
  const tarballs = packPackages([...withOwnDependencies(OWN_FOLDER).values()], join(folder, 'vendor'));
  const vendored = [...tarballs]
    .sort()
    .map(([packageName, file]) => [packageName, `file:vendor/${file}`] as const);
  const packageJson = {
    name:
      name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'story',
    private: true,
    type: 'module',
    scripts: {
      start: `scenewright dev ${story}`,
      check: `scenewright check ${story}`,
      build: `scenewright build ${story} --out dist`,
    },
    dependencies: { ...Object.fromEntries(vendored), ...readPackageJson(OWN_FOLDER).peerDependencies },
    devDependencies: { '@types/react': '^19.0.0' },
  };
  writeFileSync(join(folder, 'package.json'), json(packageJson));
  writeFileSync(join(folder, 'tsconfig.json'), json(TSCONFIG));
  writeFileSync(join(folder, 'README.md'), readmeFor(story));
  writeFileSync(join(folder, '.gitignore'), 'node_modules/\ndist/\n');
}
