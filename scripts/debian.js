import { existsSync } from 'node:fs';
import { run } from './run.js';

/** Whether packages can be installed without asking. */
export const isRootOnDebian = () => process.getuid?.() === 0 && existsSync('/etc/debian_version');

/** `purpose` completes the sentence "They are needed to ...". */
export function aptInstall(packages, purpose, flags = []) {
  console.log(
    `About to install system packages with apt-get: ${packages.join(', ')}. They are needed to ${purpose}.`,
  );
  run('apt-get', ['update']);
  run('apt-get', ['install', '--yes', ...flags, ...packages], { DEBIAN_FRONTEND: 'noninteractive' });
}
