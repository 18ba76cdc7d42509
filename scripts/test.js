import './install.js';
import { installChrome } from './install-chrome.js';
import { installTools } from './install-tools.js';
import { runInstalled } from './run.js';

await installChrome();
await installTools();
// The command's tests run the built command.
runInstalled('tsc', '--build');
runInstalled('vitest', 'run', ...process.argv.slice(2));
