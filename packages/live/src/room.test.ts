import { describe, expect, it } from 'vitest';
import { lacks } from '../../cli/src/export/tools.fixture.ts';
import { join, rawSocket, SECRET, startRedis, startServer, until, valuesOf } from './rooms.fixture.ts';
import { Replica } from './state/replica.ts';
import { Room } from './state/room.ts';

const next = (socket, event) => new Promise((resolve) => socket.once(event, resolve));

describe.each(['memory', ...(lacks('redis-server') ? [] : ['Redis'])])('a room in %s', (store) => {
  const start = async () =>
    (await startServer({ redis: store === 'Redis' ? (await startRedis()).url : undefined })).url;

  it('keeps one value for each visitor, in the server’s order, for late joiners too', async () => {
    const url = await start();
    const [first, second, presenter] = await Promise.all(
      ['a', 'b', 'presenter'].map((name) => join(url, name)),
    );
    await first.set('a key', 'tea');
    await second.set('a key', { text: '<b>café</b>\n' });
    await first.set('a key', 'water');
    await first.set('other', false);
    const expected = [{ text: '<b>café</b>\n' }, 'water'];
    await expect.poll(() => valuesOf(second, 'a key')).toEqual(expected);
    const reloaded = await join(url, 'a');
    expect(valuesOf(reloaded, 'a key')).toEqual(expected);
    expect(reloaded.me).toBe(first.me);

    expect(await presenter.clear('a key')).toBeUndefined();
    await expect.poll(() => valuesOf(first, 'a key')).toEqual([]);
    const late = await join(url, 'c');
    expect([valuesOf(late, 'a key'), valuesOf(late, 'other')]).toEqual([[], [false]]);
  });

  it('lets a transient value go with the connection that set it last', async () => {
    const url = await start();
    const [oldTab, newTab, watcher] = await Promise.all(['a', 'a', 'b'].map((name) => join(url, name)));
    await oldTab.set('stands', [0, 0], true);
    await oldTab.set('looks', 'up', true);
    await newTab.set('stands', [1, 2], true);
    await newTab.set('vote', 'yes');
    await expect.poll(() => valuesOf(watcher, 'vote')).toEqual(['yes']);
    oldTab.leave();
    await expect.poll(() => valuesOf(watcher, 'looks')).toEqual([]);
    expect(valuesOf(watcher, 'stands')).toEqual([[1, 2]]);
    newTab.leave();
    await expect.poll(() => valuesOf(watcher, 'stands')).toEqual([]);
    expect(valuesOf(watcher, 'vote')).toEqual(['yes']);
  });

  it('holds 16 kB for a visitor, and frees what is removed', async () => {
    const visitor = await join(await start(), 'a');
    const large = 'x'.repeat(1990);
    for (let index = 0; index < 7; index++) expect(await visitor.set(`k${index}`, large)).toBeUndefined();
    expect(await visitor.set('k7', large)).toBe('full');
    expect(valuesOf(visitor, 'k7')).toEqual([]);
    await visitor.set('k0', undefined);
    expect(await visitor.set('k7', large)).toBeUndefined();
  });
});

describe('a server', () => {
  it('lets only the secret drive, and refuses what is malformed or too large', async () => {
    const { url } = await startServer();
    expect(await next(rawSocket(url, { secret: `${SECRET}!` }), 'connect_error')).toMatchObject({
      message: 'wrong-secret',
    });
    expect(await next(rawSocket(url, { version: 2 }), 'connect_error')).toMatchObject({
      message: 'wrong-version',
    });
    await expect(startServer({ secret: 'short' })).rejects.toThrow('16 to 200 characters');

    const socket = rawSocket(url);
    for (const [request, refused] of [
      [{ type: 'set', key: 'sw:place', json: '{}' }, 'forbidden'],
      [{ type: 'clear', key: 'poll:lunch' }, 'forbidden'],
      [{ type: 'set', key: 'k', json: JSON.stringify('é'.repeat(1000)) }, 'too-large'],
      [{ type: 'set', key: 'k'.repeat(101), json: '1' }, 'invalid'],
      [{ type: 'set', key: 'k', json: 1 }, 'invalid'],
      [null, 'invalid'],
    ])
      expect(await socket.emitWithAck('request', request)).toEqual({ refused });
    await socket.emitWithAck('request', { type: 'set', key: 'k', json: '{not json' });
    await socket.emitWithAck('request', { type: 'set', key: 'posing', json: '1', who: 'presenter' });
    const visitor = await join(url, 'a');
    expect([valuesOf(visitor, 'k'), valuesOf(visitor, 'posing')]).toEqual([[], [1]]);
    expect(visitor.presentersValue('posing')).toBeUndefined();

    socket.emit('request', 'x'.repeat(200_000));
    await next(socket, 'disconnect');
  });

  it('refuses requests beyond the rate, and drops a connection that keeps on', async () => {
    const socket = rawSocket((await startServer()).url);
    const request = { type: 'set', key: 'k', json: '1' };
    const replies = await Promise.all(
      Array.from({ length: 300 }, () => socket.emitWithAck('request', request)),
    );
    expect(replies.slice(0, 60).filter(({ refused }) => refused)).toEqual([]);
    expect(replies).toContainEqual({ refused: 'too-fast' });
    for (let index = 0; index < 1000; index++) socket.emit('anything');
    expect(await next(socket, 'disconnect')).toBe('io server disconnect');
  });

  it('is given the room back by its pages when it has been restarted', async () => {
    const { url, close } = await startServer();
    const [presenter, visitor] = await Promise.all(['presenter', 'a'].map((name) => join(url, name)));
    await visitor.set('vote', 'yes');
    await presenter.set('sw:place', 1);
    await close();
    await until(presenter, 'offline');
    const moves = [presenter.set('sw:place', 2), presenter.set('sw:place', 3)];
    await startServer({}, Number(url.port));
    expect(await Promise.all(moves)).toEqual([undefined, undefined]);
    await expect.poll(() => visitor.presentersValue('sw:place')).toBe(3);
    await expect.poll(() => valuesOf(presenter, 'vote')).toEqual(['yes']);
  });
});

describe('a page', () => {
  it('keeps its own values when it is in no room', async () => {
    const room = new Room();
    expect(await room.set('vote', 'yes')).toBeUndefined();
    expect(await room.set('vote', 'x'.repeat(2000))).toBe('too-large');
    expect(valuesOf(room, 'vote')).toEqual(['yes']);
  });

  it('is not misled by changes that come late', () => {
    const replica = new Replica();
    replica.replace({
      epoch: 'e',
      order: 5,
      you: 'a',
      changes: [{ key: 'k', who: 'a', order: 2, json: '2' }],
    });
    replica.apply({ key: 'k', who: 'b', order: 4, json: '4' });
    replica.apply({ key: 'k', who: 'c', order: 8 });
    replica.apply({ key: 'k', who: 'c', order: 7, json: '7' });
    replica.apply({ key: 'k', who: 'e', order: 9, json: '9' });
    replica.apply({ key: 'k', who: 'd', order: 6, json: '6' });
    expect(replica.entriesOf('k').map(({ value }) => value)).toEqual([2, 6, 9]);
  });
});
