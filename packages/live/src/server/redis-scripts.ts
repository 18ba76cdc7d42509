import { LIMITS, PRESENTER } from '../limits.ts';
import { BYTES_PER_VALUE } from './room-store.ts';

// Redis runs a script whole, so a change, its number and its share of the limits are one step for all servers.
// KEYS are three hashes: the room's counters; "who key" to "order json"; and "who key" to its holder.
// A script that changes the room returns a list of [who, order].

const PUT = `
local function sizeOf(key, json)
  return json and #key + #json + ${BYTES_PER_VALUE} or 0
end
local function growthOf(who, key, json)
  local old = redis.call('HGET', KEYS[2], who .. ' ' .. key)
  return sizeOf(key, json) - sizeOf(key, old and string.match(old, '^%d+ (.*)$'))
end
local function put(who, key, json, holder)
  local slot, growth = who .. ' ' .. key, growthOf(who, key, json)
  if not json and growth == 0 then return nil end
  if redis.call('HINCRBY', KEYS[1], 'bytes ' .. who, growth) == 0 then redis.call('HDEL', KEYS[1], 'bytes ' .. who) end
  if who ~= '${PRESENTER}' then redis.call('HINCRBY', KEYS[1], 'audience', growth) end
  local order = redis.call('HINCRBY', KEYS[1], 'order', 1)
  if json then redis.call('HSET', KEYS[2], slot, order .. ' ' .. json) else redis.call('HDEL', KEYS[2], slot) end
  if holder then redis.call('HSET', KEYS[3], slot, holder) else redis.call('HDEL', KEYS[3], slot) end
  return { who, order }
end`;

/** ARGV: who, key, the writer's limit, and then perhaps the JSON and its holder. Returns nil if it does not fit. */
export const WRITE = `${PUT}
local who, key, json = ARGV[1], ARGV[2], ARGV[4]
local growth = growthOf(who, key, json)
local function after(counter) return (redis.call('HGET', KEYS[1], counter) or 0) + growth end
if after('bytes ' .. who) > tonumber(ARGV[3]) then return false end
if who ~= '${PRESENTER}' and after('audience') > ${LIMITS.audienceBytes} then return false end
return { put(who, key, json, ARGV[5]) }`;

/** ARGV: who, key, holder. */
export const RELEASE = `${PUT}
if redis.call('HGET', KEYS[3], ARGV[1] .. ' ' .. ARGV[2]) ~= ARGV[3] then return {} end
return { put(ARGV[1], ARGV[2]) }`;

/** ARGV: key. */
export const CLEAR = `${PUT}
local removed = {}
for _, slot in ipairs(redis.call('HKEYS', KEYS[2])) do
  local who, key = string.match(slot, '^(%S+) (.*)$')
  if key == ARGV[1] then removed[#removed + 1] = put(who, key) end
end
return removed`;

/** ARGV: the epoch to give a room that has none, and "all" for its values too. Returns [epoch, order, values]. */
export const READ = `
redis.call('HSETNX', KEYS[1], 'epoch', ARGV[1])
local values = ARGV[2] == 'all' and redis.call('HGETALL', KEYS[2]) or {}
return { redis.call('HGET', KEYS[1], 'epoch'), tonumber(redis.call('HGET', KEYS[1], 'order') or 0), values }`;
