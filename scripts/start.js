import './install.js';
import { runInstalled } from './run.js';

runInstalled('vite', 'apps/examples', '--open', ...process.argv.slice(2));
