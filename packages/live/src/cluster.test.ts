import { createClient } from '@redis/client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lacks } from '../../cli/src/export/tools.fixture.ts';
import { join, kill, spawnServer, startRedis, startServer, valuesOf } from './rooms.fixture.ts';
import { RedisStore } from './server/redis-store.ts';

describe.skipIf(lacks('redis-server'))('servers that share a Redis', () => {
  it('lose no acknowledged vote when one of two is killed', async () => {
    const redis = await startRedis();
    const [doomed, survivor] = await Promise.all([spawnServer(redis.url), startServer({ redis: redis.url })]);
    const presenter = await join(survivor.url, 'presenter');
    const voters = await Promise.all(
      Array.from({ length: 30 }, (_, index) => join(doomed.url, `voter ${index}`)),
    );
    await presenter.set('sw:place', 'poll');
    await expect.poll(() => voters[0].presentersValue('sw:place')).toBe('poll');
    await voters[0].set('stands', [1, 2], true);
    await expect.poll(() => valuesOf(presenter, 'stands')).toEqual([[1, 2]]);

    // Each votes in one poll after another, so the server dies with votes at every stage of their way.
    const acknowledged = [];
    const killed = new Promise((resolve) => {
      voters.forEach(async (voter, index) => {
        for (let poll = 0; poll < 10; poll++) {
          if (await voter.set(`poll:${poll}`, index)) return;
          if (acknowledged.push([`poll:${poll}`, index]) === 100) resolve(kill(doomed.child));
        }
      });
    });
    await killed;
    // They stay away, so that nothing is sent again.
    for (const voter of voters) voter.leave();

    const missingFrom = (room) => acknowledged.filter(([key, index]) => !valuesOf(room, key).includes(index));
    expect(acknowledged.length).toBeLessThan(300);
    expect(missingFrom(await join(survivor.url, 'late'))).toEqual([]);
    await expect.poll(() => missingFrom(presenter)).toEqual([]);

    // In place of waiting for the dead server's heartbeat to run out. The survivor's comes back with its next.
    const client = await createClient({ url: redis.url }).connect();
    await client.del(await client.keys('*:server:*'));
    client.destroy();
    await expect.poll(() => valuesOf(presenter, 'stands')).toEqual([]);
  });

  it('find a change that was stored and never announced, and keep rooms apart', async () => {
    const redis = await startRedis();
    const servers = await Promise.all(
      ['ours', 'theirs'].map((name) => startServer({ redis: redis.url, name })),
    );
    const [ours, theirs] = await Promise.all(servers.map(({ url }) => join(url, 'a')));
    await theirs.set('vote', 'theirs');
    const store = new RedisStore(redis.url, 'ours');
    await store.connect(() => {});
    onTestFinished(() => store.close());
    await store.write({ key: 'vote', who: 'someone', json: '"unheard"' });
    await expect.poll(() => valuesOf(ours, 'vote')).toEqual(['unheard']);
    expect(valuesOf(theirs, 'vote')).toEqual(['theirs']);
  });

  it('acknowledge nothing while Redis is away, and carry on when it is back empty', async () => {
    const redis = await startRedis();
    const errors = [];
    const { url } = await startServer({ redis: redis.url, onError: (error) => errors.push(error) });
    const [early, during] = await Promise.all(['a', 'b'].map((name) => join(url, name)));
    await early.set('vote', 'early');
    await kill(redis.child);
    await expect.poll(() => errors.length).toBeGreaterThan(0);
    const vote = during.set('vote', 'during');
    await startRedis(redis.port);
    expect(await vote).toBeUndefined();
    for (const room of [early, during, await join(url, 'late')])
      await expect.poll(() => valuesOf(room, 'vote').sort()).toEqual(['during', 'early']);
  });
});
