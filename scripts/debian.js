import { existsSync } from 'node:fs';
import { run } from './run.js';

/** Whether packages can be installed without asking. */
export const isRootOnDebian = () => process.getuid?.() === 0 && existsSync('/etc/debian_version');

export function aptInstall(...args) {
  run('apt-get', ['update']);
  run('apt-get', ['install', '--yes', ...args], { DEBIAN_FRONTEND: 'noninteractive' });
}
