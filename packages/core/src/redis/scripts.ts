// What is known to be idle is kept valid by stamps. `stamps` is a hash with a random value for each
// type, and a write that makes a task due deletes its type's. An idle note holds the stamps from before
// the database was read, and counts only while they still stand. So a write that races with a tick,
// an eviction and a flush all do the same safe thing. Every time here is Redis's own.

import { DAY } from "../rules/duration";

const NOW = `
local time = redis.call('time')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function whole(number) return string.format('%.0f', number) end
local function keep(key, span)
  if redis.call('pttl', key) < tonumber(span) then redis.call('pexpire', key, span) end
end`;

/**
 * Keys: stamps, uncommitted. Arguments: channel, signal, whether anything may have become due, how long
 * its commit may take (or 0), and the types. No types stands for all, which `uncommitted` files under "".
 */
export const ANNOUNCE = `${NOW}
if ARGV[3] == '1' then
  if #ARGV == 4 then redis.call('del', KEYS[1]) end
  for i = 5, #ARGV do redis.call('hdel', KEYS[1], ARGV[i]) end
  if ARGV[4] ~= '0' then
    for i = 5, math.max(#ARGV, 5) do redis.call('hset', KEYS[2], ARGV[i] or '', whole(now + ARGV[4])) end
    keep(KEYS[2], ARGV[4])
  end
end
redis.call('publish', ARGV[1], ARGV[2])
return 1`;

/**
 * Keys: stamps, idle note, lock, skipped ticks. Arguments: declarations, lookahead, owner, the lock's
 * life (or 0 for no lock), the types as JSON, and the types.
 */
export const ADMIT = `${NOW}
local note = redis.call('hmget', KEYS[2], 'stamps', 'declarations', 'quietUntil', 'nextDueAt')
if note[1] and note[2] == ARGV[1] and tonumber(note[3]) > now + ARGV[2] then
  local stamps = ''
  for i = 6, #ARGV do stamps = stamps .. (redis.call('hget', KEYS[1], ARGV[i]) or '?') end
  if stamps == note[1] then
    redis.call('hset', KEYS[4], ARGV[5], whole(now))
    keep(KEYS[4], ${DAY})
    return { 'nothing_due', note[4] }
  end
end
if ARGV[4] == '0' or redis.call('set', KEYS[3], ARGV[3], 'NX', 'PX', ARGV[4]) then return { 'run' } end
return { 'overlap' }`;

/** Keys: lock. Arguments: owner, and its new life. A life of 0 releases it. */
export const HOLD = `
if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('pexpire', KEYS[1], ARGV[2]) end
return 1`;

/**
 * Keys: stamps, uncommitted. Arguments: a new stamp, how long to keep stamps, and the types. It answers
 * with the time and the stamps, or with nothing while a transaction may still commit one of the types.
 */
export const STAMP = `${NOW}
local function open(name) return tonumber(redis.call('hget', KEYS[2], name) or 0) > now end
if open('') then return {} end
local stamps = ''
for i = 3, #ARGV do
  if open(ARGV[i]) then return {} end
  redis.call('hsetnx', KEYS[1], ARGV[i], ARGV[1])
  stamps = stamps .. redis.call('hget', KEYS[1], ARGV[i])
  keep(KEYS[1], ARGV[2])
end
return { whole(now), stamps }`;

/** Keys: idle note. Arguments: stamps, declarations, when work may next come, the next due time, and the expiry. */
export const NOTE = `
redis.call('hset', KEYS[1], 'stamps', ARGV[1], 'declarations', ARGV[2], 'quietUntil', ARGV[3], 'nextDueAt', ARGV[4])
return redis.call('pexpireat', KEYS[1], ARGV[5])`;

/**
 * Keys: skipped ticks. It answers with the time, and then with each set of types and when it last skipped.
 * Any tick that skips keeps the whole hash alive, so the sets of past deploys are dropped here.
 */
export const SKIPPED = `${NOW}
local ticks = redis.call('hgetall', KEYS[1])
for i = 1, #ticks, 2 do
  if now - ticks[i + 1] > ${DAY} then redis.call('hdel', KEYS[1], ticks[i]) end
end
return { whole(now), redis.call('hgetall', KEYS[1]) }`;
