import { cacheMarker, type ListedEntry, tagMarker } from './core-internals.ts'
import type { StoreAccess } from './store-access.ts'

/** The most markers that one call asks about. */
const MAX_ASKED = 1000

/** An `expired` entry may be kept for `grace`. An `evicted` one is dead, by a clear or a tag. */
export interface EntryState {
  readonly state: 'live' | 'expired' | 'evicted'
  /** Milliseconds. */
  readonly remaining: number
}

type Entry = Pick<ListedEntry, 'tick' | 'tags' | 'expiresAt'>

/** How each of a cache's entries stands, by its life and by the markers that cover it. */
export async function statesOf(
  access: StoreAccess,
  cache: string,
  entries: readonly Entry[],
): Promise<EntryState[]> {
  if (entries.length === 0) return []
  const coveringOf = ({ tags }: Entry): string[] => [cacheMarker(cache), ...tags.map(tagMarker)]
  const oldest = Math.min(...entries.map(({ tick }) => tick))
  const { floor, tagFloor, ticks } = await readMarkers(
    access,
    [...new Set(entries.flatMap(coveringOf))],
    oldest,
  )
  const now = access.clock.now()
  return entries.map((entry) => {
    const { tick, tags, expiresAt } = entry
    const marked = coveringOf(entry).some((name) => (ticks.get(name) ?? 0) > tick)
    if (marked || tick < floor || (tags.length > 0 && tick < tagFloor))
      return { state: 'evicted', remaining: 0 }
    return {
      state: now < expiresAt ? 'live' : 'expired',
      remaining: Math.max(0, Math.floor(expiresAt - now)),
    }
  })
}

async function readMarkers(
  { store, maxTagMarkers }: StoreAccess,
  names: string[],
  oldest: number,
): Promise<{ floor: number; tagFloor: number; ticks: Map<string, number> }> {
  const ticks = new Map<string, number>()
  // A store that cannot look markers up gives all those since the oldest entry's tick.
  for (let since = store.markerWindow === undefined ? oldest : Number.MAX_SAFE_INTEGER; ; ) {
    const asked = names.splice(0, MAX_ASKED)
    const changes = await store.mark({ names: [], since, known: 0, longestLife: 0, maxTagMarkers, asked })
    for (const [name, tick] of changes.markers) ticks.set(name, tick)
    for (const [index, tick] of changes.answers?.entries() ?? []) ticks.set(asked[index] as string, tick)
    if (changes.more) since = changes.cursor
    else if (names.length === 0) return { floor: changes.floor, tagFloor: changes.tagFloor, ticks }
  }
}
