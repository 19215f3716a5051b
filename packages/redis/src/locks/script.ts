import { Script } from '../script.ts'

/**
 * Reads a lock's line, takes a step in it and draws the fence, as one. KEYS: each step's hash. ARGV[1] to
 * ARGV[3]: the hold time, the place time and the highest known fence; then each step's action, name, token
 * and mode.
 *
 * A hash has a field for each lock in use, and the last fence under the empty name. It has no TTL, so that
 * a `volatile-*` policy cannot take a lock away. A line is 13 bytes a place, in order of arrival: the token,
 * the end of its time in milliseconds, and flags (1: shared, 2: holds).
 */
export const LOCK: Script = new Script(`
local holdTime, placeTime, known = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local time = redis.call('TIME')
local micros = time[1] * 1000000 + time[2]
local now = math.floor(micros / 1000)

local function living(packed)
  local line = {}
  for at = 1, #packed, 13 do
    local token, ends, flags = struct.unpack('>I6I6B', packed, at)
    if ends > now then line[#line + 1] = { token = token, ends = ends, shared = flags % 2 == 1, holds = flags > 1 } end
  end
  return line
end

local function save(key, name, line)
  if #line == 0 then return redis.call('HDEL', key, name) end
  for i, place in ipairs(line) do
    line[i] = struct.pack('>I6I6B', place.token, place.ends, (place.shared and 1 or 0) + (place.holds and 2 or 0))
  end
  redis.call('HSET', key, name, table.concat(line))
end

local function fence(key)
  local next = math.max(tonumber(redis.call('HGET', key, '') or 0) + 1, known + 1, micros)
  redis.call('HSET', key, '', string.format('%.0f', next))
  return next
end

-- Each release looks at a few other locks, and so clears away those of dead nodes.
local function sweep(key)
  local some = redis.call('HRANDFIELD', key, 3, 'WITHVALUES')
  for i = 1, #some, 2 do
    if some[i] ~= '' and #living(some[i + 1]) == 0 then redis.call('HDEL', key, some[i]) end
  end
end

local function step(key, action, name, token, shared)
  if action == 'stamp' then return fence(key) end
  local line = living(redis.call('HGET', key, name) or '')
  local at, free = 1, true
  while line[at] and line[at].token ~= token do
    free = free and shared and line[at].shared
    at = at + 1
  end
  local held = line[at] and line[at].holds
  if action == 'release' then
    if line[at] then table.remove(line, at) end
    save(key, name, line)
    sweep(key)
    return held and 1 or 0
  elseif action == 'renew' then
    if not held then return 0 end
    line[at].ends = now + holdTime
    save(key, name, line)
    return 1
  elseif free or action == 'wait' then
    line[at] = { token = token, ends = now + (free and holdTime or placeTime), shared = shared, holds = free }
    save(key, name, line)
  end
  return free and fence(key) or 1 - at
end

-- A full Redis lets a script run on only if its first write cannot add to memory.
redis.call('HDEL', KEYS[1], '-')
local results = {}
for i, key in ipairs(KEYS) do
  results[i] = step(key, ARGV[4 * i], ARGV[4 * i + 1], tonumber(ARGV[4 * i + 2]), ARGV[4 * i + 3] == 'shared')
end
return results`)
