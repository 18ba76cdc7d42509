import { cutShort, dropped, inTurn, serve, status } from '@scenewright/testing';
import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { download } from './download.ts';

const server = await serve({});
afterAll(() => server.close());
afterEach(() => vi.restoreAllMocks());

/** Serves an answer at a path of its own, and downloads it. */
async function fetched(answer, options?) {
  const path = `/${Object.keys(server.files).length}.txt`;
  server.files[path] = answer;
  const outcome = await download(server.url + path, options).then(
    (bytes) => new TextDecoder().decode(bytes),
    (error) => error.message,
  );
  return [outcome, server.requests.filter((other) => other === path).length];
}

describe.concurrent('a download', () => {
  it.each([
    ['a dropped connection', dropped],
    ['a body cut short', cutShort('the file')],
    ['a 503', status(503)],
    ['a 429', status(429)],
  ])('tries again after %s', async (_, failure) => {
    expect(await fetched(inTurn(failure, 'the file'))).toEqual(['the file', 2]);
  });

  it.each([
    [dropped, 'the request failed'],
    [cutShort('the file'), 'the download was cut short'],
    [status(500), 'the server answered 500 Internal Server Error'],
  ])('gives up after three tries, with the cause (%#)', async (failure, cause) => {
    expect(await fetched(failure)).toEqual([expect.stringContaining(cause), 3]);
  });

  it.each([
    [status(404), 'the server answered 404 Not Found'],
    [status(403), 'the server answered 403 Forbidden'],
    [status(429, { 'retry-after': '3600' }), 'the server answered 429 Too Many Requests'],
    ['', 'the file is empty'],
  ])('does not ask again when that cannot help (%#)', async (failure, cause) => {
    expect(await fetched(inTurn(failure, 'the file'))).toEqual([cause, 1]);
  });

  it('takes a range from a server that honours it, and from one that does not', async () => {
    const honour = (response) => response.writeHead(206).end(response.req.headers.range);
    expect(await fetched(honour, { range: [2, 5] })).toEqual(['bytes=2-4', 1]);
    expect(await fetched('0123456789', { range: [2, 5] })).toEqual(['234', 1]);
  });
});

it('waits as long as the server asks, and stops waiting when it is aborted', async () => {
  const [set, clear] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')];
  const timer = () => set.mock.results[set.mock.calls.findIndex(([, wait]) => wait === 4321)]?.value;
  const abort = new AbortController();
  const outcome = fetched(inTurn(status(429, { 'retry-after': '4.321' }), 'the file'), {
    signal: abort.signal,
  });
  await expect.poll(timer).toBeDefined();
  abort.abort();
  expect(clear).toHaveBeenCalledWith(timer());
  expect(await outcome).toEqual([expect.stringContaining('aborted'), 1]);
});

describe('a limit on the length', () => {
  const limited = (answer) => fetched(answer, { mostBytes: 1e6 });
  const refused = ['it is over the limit of 1 MB', 1];

  it('takes a file that just meets it', async () => {
    expect(await limited('x'.repeat(1e6))).toEqual(['x'.repeat(1e6), 1]);
    expect(await limited('x'.repeat(1e6 + 1))).toEqual(refused);
  });

  it('refuses a promised length before its bytes come, and hangs up on an answer with no end', async () => {
    expect(
      await limited((response) => response.writeHead(200, { 'content-length': 5e9 }).write('x')),
    ).toEqual(refused);
    let closed = false;
    const endless = (response) => {
      const more = () => response.write('x'.repeat(1e5));
      response.on('drain', more).on('close', () => (closed = true));
      more();
    };
    expect(await limited(endless)).toEqual(refused);
    await expect.poll(() => closed).toBe(true);
  });
});

it('reads any data URL to the bytes that fetch gives, or refuses it as fetch does', async () => {
  const pieces = fc.constantFrom(...'a Z 0 = + / , # % %4 %41 %ff %20 é 😀 <svg> QUJD'.split(' '), ' ');
  const type = fc.constantFrom(',', 'image/svg+xml;utf8,', 'text/plain;base64,', ';BASE64,', '');
  const bytesOf = (reading) =>
    reading.then(
      (bytes) => [...new Uint8Array(bytes)],
      () => [],
    );
  const agrees = async (type, body) => {
    const url = `data:${type}${body.join('')}A`;
    const expected = await bytesOf(fetch(url).then((response) => response.arrayBuffer()));
    expect(await bytesOf(download(url))).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(type, fc.array(pieces), agrees), { seed: 1, numRuns: 500 });
});
