import { Script } from '../script.ts'

/**
 * A partition is one string, so that Redis keeps or loses it whole: a header, the bits in use, and the
 * bits of the build under way. ARGV[1] is the server's origin. docs/formats.md has the layout.
 */
const PARTITION_LUA = `
local VERSION, FORMAT, HEAD = 1, '>Bd I4Bdd I4Bdd d', 59
local NONE = { bytes = 0, hashes = 0, tick = 0, began = 0 }
local origin = tonumber(ARGV[1])

local function now() return math.floor(micros() / 1000) end

local function head(live, next, token)
  return struct.pack(FORMAT, VERSION, origin, live.bytes, live.hashes, live.tick, live.began,
    next.bytes, next.hashes, next.tick, next.began, token)
end

-- Gives nothing for what another server wrote: this one may have missed the last keys that were added.
local function open(key)
  local text = redis.pcall('GETRANGE', key, 0, HEAD - 1)
  if type(text) ~= 'string' or #text < HEAD then return end
  local f = { struct.unpack(FORMAT, text) }
  if f[1] ~= VERSION or f[2] ~= origin or redis.call('STRLEN', key) ~= HEAD + f[3] + f[7] then return end
  return { at = HEAD, bytes = f[3], hashes = f[4], tick = f[5], began = f[6] },
    { at = HEAD + f[3], bytes = f[7], hashes = f[8], tick = f[9], began = f[10] }, f[11]
end

-- Iterates over those bits of the probe of KEYS[index] that are not set. ARGV[2] holds the probes.
local function unset(index, area)
  local state, step = struct.unpack('>I4I4', ARGV[2], 8 * index - 7)
  local left = area.hashes
  return function()
    while left > 0 do
      left, state = left - 1, (state * 69069 + step) % 4294967291
      local bit = 8 * area.at + state % (8 * area.bytes)
      if redis.call('GETBIT', KEYS[index], bit) == 0 then return bit end
    end
  end
end
`

/** Reads a partition's header and a key's bits at one moment. */
export const ASK: Script = new Script(`${PARTITION_LUA}
local time, verdicts = now(), {}
for index, key in ipairs(KEYS) do
  local live = open(key)
  verdicts[index] = {}
  if live and live.bytes > 0 then
    verdicts[index] = { unset(index, live)() and 1 or 0, live.tick, time - live.began }
  end
end
return verdicts`)

/** Adds a key to the bits in use and to the next ones, so that no switch can come between the two. */
export const ADMIT: Script = new Script(`${PARTITION_LUA}
local writing = false
for index, key in ipairs(KEYS) do
  local live, next = open(key)
  -- A slot can move back to the server that wrote the partition, which would then believe it again.
  if not live then redis.call('DEL', key) end
  for _, area in ipairs({ live, next }) do
    for bit in unset(index, area) do
      -- A full Redis lets a script run on only if its first write cannot add to memory. This one changes nothing.
      writing = writing or redis.call('PEXPIRE', key, math.max(1, redis.call('PTTL', key)))
      redis.call('SETBIT', key, bit, 1)
    end
  end
end`)

/** Replaces the next bits with empty ones. ARGV[2] on: token, bytes, hashes, tick, life. */
export const BEGIN: Script = new Script(`${PARTITION_LUA}
local key = KEYS[1]
local live = open(key) or NONE
local next = { bytes = tonumber(ARGV[3]), hashes = tonumber(ARGV[4]), tick = tonumber(ARGV[5]), began = now() }
local bits = live.bytes > 0 and redis.call('GETRANGE', key, HEAD, HEAD + live.bytes - 1) or ''
redis.call('SET', key, head(live, next, tonumber(ARGV[2])) .. bits, 'PX', ARGV[6])
redis.call('SETBIT', key, 8 * (HEAD + live.bytes + next.bytes) - 1, 0)`)

/** Joins a piece with the keys admitted meanwhile, and switches on the last. ARGV[2] on: token, offset, bits. */
export const MERGE: Script = new Script(`${PARTITION_LUA}
local key, offset, bits = KEYS[1], tonumber(ARGV[3]), ARGV[4]
local _, next, token = open(key)
if token ~= tonumber(ARGV[2]) then return 0 end
local start = next.at + offset
local admitted, words, done = redis.call('GETRANGE', key, start, start + #bits - 1), {}, 0
while true do
  local found = admitted:find('[\\1-\\255]', done + 1)
  if not found then break end
  local at = found - (found - 1) % 4
  local joined = bit.bor(struct.unpack('i4', admitted, at), (struct.unpack('i4', bits, at)))
  words[#words + 1] = bits:sub(done + 1, at - 1) .. struct.pack('i4', joined)
  done = at + 3
end
redis.call('SETRANGE', key, start, table.concat(words) .. bits:sub(done + 1))
if offset + #bits == next.bytes then
  redis.call('SET', key, head(next, NONE, 0) .. redis.call('GETRANGE', key, next.at, -1), 'KEEPTTL')
end
return 1`)

/** The turn's key holds the format's version, `u` (urgent) or `r` (routine), and its holder's token. */
const TURN_LUA = `
local key, held = KEYS[1], redis.pcall('GET', KEYS[1])
local kind, holder
if type(held) == 'string' and redis.call('PTTL', key) >= 0 then kind, holder = held:match('^1([ur])(%d+)$') end
`

/** Checks who has the turn, and takes it. ARGV: token, kind, time. */
export const TAKE_TURN: Script = new Script(`${TURN_LUA}
if holder and holder ~= ARGV[1] and (kind == 'u' or ARGV[2] == 'r') then return 0 end
redis.call('SET', key, '1' .. ARGV[2] .. ARGV[1], 'PX', ARGV[3])
return 1`)

/** Ends a turn, if it is still this holder's. ARGV: token, rest. */
export const END_TURN: Script = new Script(`${TURN_LUA}
if holder ~= ARGV[1] then return end
redis.call('DEL', key)
if ARGV[2] ~= '0' then redis.call('SET', key, '1r0', 'PX', ARGV[2]) end`)
