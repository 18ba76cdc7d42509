import './install.js';
import { installChrome } from './install-chrome.js';
import { runInstalled } from './run.js';

await installChrome();
// The command's tests run the built command.
runInstalled('tsc', '--build');
runInstalled('vitest', 'run', ...process.argv.slice(2));
