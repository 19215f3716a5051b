import { channelOn } from '@tiercache/connection'
import type { MarkerChanges, MarkRequest, StoreContext } from '@tiercache/core/adapter'
import type { Router } from './router.ts'
import { Script } from './script.ts'

const PAGE = 2000

/**
 * Takes the next ticks, sets markers at them, announces them and reads those that the node lacks, in one step.
 *
 * All of it is one sorted set, so that Redis keeps or loses it whole. A marker's score is its tick, and the
 * highest is the clock. Members that begin with `!` are facts about the set, with their value negated.
 */
const MARK: Script = new Script(`
local key, origin, strict = KEYS[1], tonumber(ARGV[1]), ARGV[2] == '1'
local since, known, longest, most = ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5]), tonumber(ARGV[6])
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local function get(name) return math.abs(tonumber(redis.call('ZSCORE', key, name) or 0)) end
local function set(name, score)
  -- A full Redis lets a script run on only if its first write cannot add to memory.
  redis.call('ZREM', key, '')
  redis.call('ZADD', key, score, name)
end
local floor, tagFloor = get('*'), get('!tagFloor')
local clock = math.max(tagFloor, tonumber(redis.call('ZREVRANGE', key, 0, 0, 'WITHSCORES')[2] or 0))
local function tick()
  clock = math.max(clock + 1, known + 1, now)
  return clock
end

local forgetful = get('!origin') ~= origin or known > clock
-- ARGV[7]: how many milliseconds ago the node last wrote to a master that it has left, if it did.
local stranded = ARGV[7] ~= '' and floor <= now - ARGV[7] * 1000
if floor == 0 or (strict and (forgetful or stranded)) then
  floor = tick()
  set('*', floor)
elseif known > clock then
  set('clock', tick())
end
if forgetful then set('!origin', -origin) end
if longest > get('!longest') then set('!longest', -longest) else longest = get('!longest') end

local marked, early = 0, 0
if #ARGV > 9 then
  for i = 10, #ARGV do set(ARGV[i], tick()) end
  marked = clock - (#ARGV - 10)
  floor = get('*')
  redis.call('PUBLISH', ARGV[8], ARGV[9] .. string.format('\\n%.0f', marked))

  -- A tag marker leaves once no entry that it covers can be alive, or to make room. The floor takes its place.
  local young = string.format('(%.0f', tagFloor)
  local excess = redis.call('ZCOUNT', key, young, '+inf') - most
  for _ = 0, #ARGV + 1000 do
    local oldest = redis.call('ZRANGEBYSCORE', key, young, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)
    local at = tonumber(oldest[2])
    local needed = not at or at > now - longest * 1000
    if not at or (needed and excess <= 0) then break end
    if oldest[1]:sub(1, 2) == 't:' then
      tagFloor, early = at, needed and 1 or early
      set('!tagFloor', -at)
      redis.call('ZREM', key, oldest[1])
    end
    young, excess = '(' .. oldest[2], excess - 1
  end
end

local page = redis.call('ZRANGEBYSCORE', key, '(' .. since, '+inf', 'WITHSCORES', 'LIMIT', 0, ${PAGE})
return { now, marked, floor, tagFloor, early, clock, page }`)

type Reply = [number, number, number, number, number, number, Buffer[]]

/** Sets and reads the markers under `key`. */
export async function mark(
  router: Router,
  context: StoreContext,
  key: string,
  { names, since, known, longestLife, maxTagMarkers }: MarkRequest,
): Promise<MarkerChanges> {
  const { channel, payload } = context.announce({ kind: 'mark', sender: context.sender, names, tick: 0 })
  const strict = context.onFailover === 'invalidate' ? 1 : 0
  let strandedAt: number | undefined
  const { reply, from } = await router.run<Reply>(MARK, [key], (connection) => {
    strandedAt = router.stranded.lastBefore(connection)
    const ago = strandedAt === undefined ? '' : Math.floor(context.clock.now() - strandedAt)
    return [
      ...[connection.server.origin, strict, since, known, longestLife, maxTagMarkers, ago],
      ...[channelOn(connection, channel), payload, ...names],
    ]
  })
  router.stranded.madeUpFor(strandedAt)
  if (names.length > 0) router.stranded.note(from)
  const [now, marked, floor, tagFloor, early, clock, page] = reply
  const all: [string, number][] = []
  for (let at = 0; at < page.length; at += 2) all.push([String(page[at]), Number(String(page[at + 1]))])
  const more = all.length === PAGE
  return {
    server: from.server.id,
    now,
    marked,
    floor,
    tagFloor,
    droppedEarly: early === 1,
    markers: all.filter(([name]) => name[1] === ':'),
    cursor: more ? (all.at(-1) as [string, number])[1] : clock,
    more,
  }
}
