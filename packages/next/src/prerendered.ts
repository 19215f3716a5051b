import type { CacheManager } from '@tiercache/core'
import type { BuildOutput } from './build-output.ts'
import type { Markers } from './core-internals.ts'
import { builtTag, tagOf } from './format.ts'

/** By how many milliseconds the clock of the machine that builds may be ahead. */
const CLOCK_SKEW = 5000

/**
 * Decides whether a page of the build may enter the cache. Each does so once: its files never change, so after
 * that they may be older than what was served.
 */
export class Prerendered {
  #firstFloor = 0

  constructor(
    private readonly manager: Pick<CacheManager, 'evictTags'>,
    private readonly markers: Markers,
    private readonly build: Pick<BuildOutput, 'id' | 'builtAt'>,
  ) {}

  /** Remembers the floor that this process began with. A later one means that Redis has lost revalidations. */
  noteFloor(): void {
    this.#firstFloor ||= this.markers.floor()
  }

  /** A tick at which the page is still valid, or nothing if it may have been revalidated since the build. */
  async admit(key: string, nextTags: readonly string[]): Promise<number | undefined> {
    const { id, builtAt } = this.build
    this.noteFloor()
    const reply = await this.markers.lookUp([builtTag(id), builtTag(key), ...nextTags.map(tagOf)])
    if (reply === undefined) return undefined
    const [buildRetired, pageRetired, ...ticks] = reply.ticks
    const builtTick = Math.max(0, reply.now - Math.max(0, Date.now() - builtAt + CLOCK_SKEW) * 1000)
    if (buildRetired || pageRetired || Math.max(reply.unknownUntil, ...ticks) > builtTick) return undefined
    // An instance that starts later cannot tell such a loss from a new Redis, so this one tells it.
    const lost = this.#firstFloor > 0 && reply.floor > this.#firstFloor
    await this.retire(lost ? id : key)
    return lost ? undefined : reply.latest
  }

  /** Keeps the files of a page, or of a whole build, from being served from now on. */
  async retire(keyOrBuild: string): Promise<void> {
    await this.manager.evictTags([builtTag(keyOrBuild)])
  }
}
