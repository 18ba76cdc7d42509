import './install.js';
import { findChrome } from './find-chrome.js';
import { installChrome } from './install-chrome.js';
import { installTools } from './install-tools.js';
import { runInstalled } from './run.js';

await installChrome();
await installTools();
// For the command, which the tests of its exporters run.
process.env.CHROME_PATH = await findChrome();
// The command's tests run the built command.
runInstalled('tsc', '--build');
runInstalled('vitest', 'run', ...process.argv.slice(2));
