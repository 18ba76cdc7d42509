// Run by server.test.tsx in a process of its own. It prints what importing and compiling touched.
import { register } from 'node:module';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

const { port1, port2 } = new MessageChannel();
const listImports = `let port;
  export const initialize = (data) => void (port = data);
  export const resolve = (specifier, context, next) => (port.postMessage(specifier), next(specifier, context));`;
register('../../../scripts/bench/source-hooks.js', import.meta.url);
register(`data:text/javascript,${encodeURIComponent(listImports)}`, { data: port2, transferList: [port2] });

// React tests for a browser with `typeof`, which would count. So it goes first.
const { createElement } = await import('react');
await Promise.all([import('react-dom'), import('react-reconciler')]);
const touched = [];
for (const name of ['window', 'document']) {
  Object.defineProperty(globalThis, name, { configurable: true, get: () => void touched.push(name) });
}
const { Box, Effects, Environment, Floor, Scene } = await import('@scenewright/core');
const { compileScenes } = await import('@scenewright/core/server');
for (const name of ['window', 'document']) delete globalThis[name];

const settings = [Environment, Floor, Effects].map((element) => createElement(element));
const timeline = await compileScenes(
  createElement(Scene, { key: 'only' }, ...settings, createElement(Box, { id: 'lid' })),
);

const packages = [];
for (let received; (received = receiveMessageOnPort(port1));) packages.push(received.message.split('/')[0]);
console.log(JSON.stringify({ touched, packages, ids: timeline.sample(0).ids() }));
