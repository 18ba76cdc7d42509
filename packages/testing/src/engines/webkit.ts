import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { vi } from 'vitest';
import type { Size, Tab } from './tab.ts';

/** WebDriver's code for the key. */
const PAGE_DOWN = '\uE00F';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send<Value>(url: string, body?: object, method = body ? 'POST' : 'GET'): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`WebDriver refused ${url}: ${JSON.stringify(value)}`);
  return value;
}

/** WebKitGTK's browser, through its own driver. It speaks classic WebDriver, which Playwright and Puppeteer do not. */
export async function launchWebKit(driverPath: string, size: Size): Promise<Tab> {
  const port = await freePort();
  const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], { stdio: 'ignore' });
  process.once('exit', () => driver.kill());
  const origin = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => send(`${origin}/status`), { timeout: 60_000 });
  const capabilities = { alwaysMatch: { timeouts: { script: 170_000 } } };
  const { sessionId } = await send<{ sessionId: string }>(`${origin}/session`, { capabilities });
  const session = `${origin}/session/${sessionId}`;
  const act = (type: string, actions: object[]) =>
    send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const evaluate = <Value>(expression: string) =>
    send<Value>(`${session}/execute/sync`, { script: `return (${expression})`, args: [] });

  const toolbar = await evaluate<number>('outerHeight - innerHeight');
  await send(`${session}/window/rect`, { ...size, height: size.height + toolbar });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    evaluate,
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
    wheel: (deltaY) => act('wheel', [{ type: 'scroll', x: 200, y: 200, deltaX: 0, deltaY }]),
    pressPageDown: () =>
      act(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: PAGE_DOWN })),
      ),
    drag(from, to) {
      const moveTo = ([x, y]: typeof from) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
      const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] as const;
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      return act('pointer', [moveTo(from), down!, moveTo(middle), moveTo(to), up!]);
    },
    close: () => send(session, undefined, 'DELETE').finally(() => driver.kill()),
  };
}
