import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import { PRESENTER_FOLDER } from './serve-sites.ts';

/** The address at which others reach a server. One that listens everywhere is named by its first network. */
export function addressOf({ address, port }: AddressInfo, interfaces = networkInterfaces()): string {
  const outward = Object.values(interfaces)
    .flat()
    .find((one) => one?.family === 'IPv4' && !one.internal);
  const host = address === '0.0.0.0' || address === '::' ? (outward?.address ?? 'localhost') : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
}

/** Light on dark whatever the terminal's own colours, as the code's blocks stand for its light parts. */
function qrLines(url: string, hasColors: boolean): string {
  const lines = renderUnicodeCompact(url, { border: 2 }).split('\n');
  return lines.map((line) => (hasColors ? `  \x1b[97;40m${line}\x1b[0m` : `  ${line}`)).join('\n');
}

/** What the command prints: three addresses, and QR codes for the two that phones open. */
export function describeAddresses(root: string, secret: string, hasColors: boolean): string {
  const presenter = `${root}${PRESENTER_FOLDER}/?secret=${encodeURIComponent(secret)}`;
  const remote = `${presenter}&remote`;
  const isLocal = /^(localhost|127\..*|\[::1\])$/.test(new URL(root).hostname);
  return [
    `Presenter  ${presenter}\nRemote     ${remote}`,
    qrLines(remote, hasColors),
    'Keep those to yourself: they drive the talk and show your notes.',
    `Audience   ${root}`,
    qrLines(root, hasColors),
    ...(isLocal
      ? ['Only this machine can reach it. To let phones on your network in, add --host 0.0.0.0.']
      : []),
  ].join('\n\n');
}
