import { register } from 'node:module';
import { pathToFileURL } from 'node:url';

register('./source-hooks.js', import.meta.url);
const { default: benchmark } = await import(pathToFileURL(process.argv[2]).href);
// A peer may leave a timer running: GSAP's ticker does.
process.send(await benchmark(), () => process.exit());
