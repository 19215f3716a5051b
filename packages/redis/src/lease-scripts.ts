import { RECORD_LUA } from './record.ts'
import { Script } from './script.ts'

/** The end of a new lease is even. A reader who finds it busy makes it odd, and so asks to be told of the fill. */
const LEASE_LUA = `${RECORD_LUA}
local leaseTime = tonumber(ARGV[3])
local leaseEnd = now + leaseTime + (now + leaseTime) % 2
`

/** Reads records on the master, where a service may give a plain read to a replica. */
export const READ: Script = new Script(`return redis.call('MGET', unpack(KEYS))`)

/**
 * Looks at a record and takes its lease in one step. ARGV[3]: the lease time; ARGV[4]: each key's token
 * and the id that it has seen. For each key it gives an unseen record, the lag left, or for a busy lease a
 * negative number. The record outlives its lease, so that a holder whose process has stalled can still fill.
 */
export const CLAIM: Script = new Script(`${LEASE_LUA}
local keep, results = 20 * leaseTime, {}
-- A number that is passed to a command is printed each time.
local keepText, tokens = string.format('%d', keep), ARGV[4]
local leased = head(0, leaseEnd, 0, 0)
local before, after = leased:sub(1, LEASE), leased:sub(LEASE + 7)
for i, key in ipairs(KEYS) do
  local fresh = before .. tokens:sub(12 * i - 11, 12 * i - 6) .. after
  results[i] = 0
  if not redis.call('SET', key, fresh, 'NX', 'PX', keepText) then
    local token, seen = struct.unpack('>I6I6', tokens, 12 * i - 11)
    local holder, leaseUntil, lagUntil, _, start = inspect(key)
    local id = entry(start)
    if not holder then
      redis.call('SET', key, fresh, 'PX', keep)
    elseif id and id ~= seen then
      results[i] = redis.call('GET', key)
    elseif leaseUntil > now then
      if leaseUntil % 2 == 0 then redis.call('SETRANGE', key, LEASE + 6, struct.pack('>I6', leaseUntil + 1)) end
      results[i] = -1 - holder % 1000000000
    else
      redis.call('SETRANGE', key, LEASE, struct.pack('>I6I6', token, leaseEnd))
      keepFor(key, keep)
      results[i] = math.max(0, lagUntil - now)
    end
  end
end
return results`)

/** Prolongs or releases a lease, only for its holder. ARGV[3]: the lease time, or 0; ARGV[4]: the tokens. */
export const RENEW: Script = new Script(`${LEASE_LUA}
for i, key in ipairs(KEYS) do
  local token = struct.unpack('>I6', ARGV[4], 6 * i - 5)
  local holder, leaseUntil, lagUntil, _, start = inspect(key)
  if holder == token and leaseTime > 0 then
    redis.call('SETRANGE', key, LEASE, struct.pack('>I6I6', token, leaseEnd + leaseUntil % 2))
    keepFor(key, 20 * leaseTime)
  elseif holder == token and (entry(start) or lagUntil > now) then
    redis.call('SETRANGE', key, LEASE, struct.pack('>I6I6', 0, 0))
  elseif holder == token then
    redis.call('DEL', key)
  end
end`)

/**
 * Stores an entry only if its lease still stands: every write removes the lease. ARGV[3], ARGV[4]: the
 * channel and a message, which goes out if somebody waits or ARGV[5] is 1; then each key's body and time to keep.
 */
export const FILL: Script = new Script(`${RECORD_LUA}
local stored, wanted, plain = {}, false, head(0, 0, 0, now)
local records = redis.call('MGET', unpack(KEYS))
for i, key in ipairs(KEYS) do
  local body, keep = ARGV[2 * i + 4], ARGV[2 * i + 5]
  local holder, leaseUntil, lagUntil = parse(records[i])
  stored[i] = 0
  if holder == struct.unpack('>I6', body) then
    if lagUntil > now then
      redis.call('SET', key, head(0, 0, lagUntil, now) .. body, 'PX', math.max(keep, lagUntil - now))
    else
      redis.call('SET', key, plain .. body, 'PX', keep)
    end
    stored[i], wanted = 1, wanted or ARGV[5] == '1' or leaseUntil % 2 == 1
  end
end
if wanted then redis.call('PUBLISH', ARGV[3], ARGV[4]) end
return stored`)

/**
 * Lengthens the life of an entry that is still the same and still alive. ARGV[3]: the grace; ARGV[4]: each
 * key's entry id and greatest age. For each key it gives the expiry, or 0.
 */
export const EXTEND: Script = new Script(`${RECORD_LUA}
local ends = {}
for i, key in ipairs(KEYS) do
  local wanted, maxAge = struct.unpack('>I6I6', ARGV[4], 12 * i - 11)
  local _, _, _, storedAt, start = inspect(key)
  local id, life, ttl = entry(start)
  ends[i] = 0
  if id == wanted and storedAt + life > now then
    life = math.max(life, math.min(now - storedAt + ttl, maxAge))
    redis.call('SETRANGE', key, LIFE, struct.pack('>I6', life))
    keepFor(key, storedAt + life - now + ARGV[3])
    ends[i] = storedAt + life
  end
end
return ends`)
