// What the page and the command say of a fleet, a cache and an entry.
import type { CacheView, Inspection, ServerMemory } from '@tiercache/operator'
import {
  showAgo,
  showBytes,
  showCount,
  showCountOf,
  showOption,
  showSeconds,
  showShare,
  showTime,
} from './amounts.ts'

/** A label and its value. */
export type Fact = readonly [label: string, value: string]

const INPUTS_SHOWN = 5

/** Controls, line breaks, and the characters that reorder text. */
const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** Text in which each character that would act, rather than show, is written as its escape. */
export function visible(text: string): string {
  return text.replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** How much of its memory a server uses. */
export function memoryUseOf({ used, max }: ServerMemory): string {
  if (used === undefined) return 'unknown'
  return max === undefined ? showBytes(used) : `${showBytes(used)} of ${showBytes(max)}`
}

/** What a server does when it is full, or why its memory is unknown. */
export function memoryNoteOf({ max, policy, evictedKeys, cause }: ServerMemory): string {
  const evicted = evictedKeys && `${showCountOf(evictedKeys, 'key')} dropped for room`
  return cause ?? [max === undefined ? 'no limit' : policy, evicted].filter(Boolean).join(', ')
}

export function countsOf(cache: CacheView): Fact[] {
  const { evictions } = cache
  const counts = {
    'L1 hits': cache.l1Hits,
    'L2 hits': cache.l2Hits,
    Misses: cache.misses,
    Loads: cache.loads,
    'Failed loads': cache.loadErrors,
    'Joined loads': cache.joinedLoads,
    Refreshes: cache.refreshes,
    'Refused fills': cache.refusedFills,
    'Grace answers': cache.graceAnswers,
    'Bloom answers': cache.bloomAnswers,
    'Audited hits': cache.auditedHits,
    'Stale hits': cache.staleHits,
    'Queued evictions': cache.queuedEvictions,
    'Queued writes': cache.queuedWrites,
    'Parked writes': cache.parkedWrites,
    'Left L1: no room': evictions.capacity,
    'Left L1: expired': evictions.expired,
    'Left L1: own write': evictions.write,
    'Left L1: remote write': evictions.remote,
    'Left L1: tag': evictions.tag,
    'Left L1: clear': evictions.clear,
    'Left L1: reset': evictions.reset,
    'L1 entries': cache.l1Entries,
  }
  return [
    ['Hit ratio', showShare(cache.hitRatio)],
    ...Object.entries(counts).map(([label, count]): Fact => [label, showCount(count)]),
    ['L1 size', showBytes(cache.l1Bytes)],
    ['Load time p95', cache.loads > 0 ? showTime(cache.loadTime.p95) : 'none'],
  ]
}

export function isAudited({ options, auditedHits }: CacheView): boolean {
  return auditedHits > 0 || 'audit.share' in options
}

/** How many of a cache's audited hits were stale. */
export function staleShareOf(cache: CacheView): string | undefined {
  return isAudited(cache) ? `${showCount(cache.staleHits)} of ${showCount(cache.auditedHits)}` : undefined
}

export function whenStale({ age, ago }: CacheView['staleKeys'][number]): string {
  return `${showAgo(ago)}, at ${showSeconds(age)} old`
}

export function optionsOf({ options, differing }: CacheView): Fact[] {
  return [...new Set([...Object.keys(options), ...differing])].map((path) => {
    const value = showOption(path, options[path] ?? false)
    return [path, differing.includes(path) ? `${value} (nodes differ)` : value]
  })
}

export function entryFactsOf(entry: Exclude<Inspection, { state: 'absent' }>): Fact[] {
  return [
    ['Remaining life', `${showTime(entry.remaining)} of ${showTime(entry.ttl)}`],
    ['Age', showTime(entry.age)],
    ['Size', showBytes(entry.bytes)],
    ...(entry.inputs?.length ? [['Valid only with', inputsOf(entry.inputs)] as const] : []),
  ]
}

function inputsOf(inputs: readonly { cache: string; key: string }[]): string {
  const shown = inputs.slice(0, INPUTS_SHOWN).map(({ cache, key }) => visible(`${cache} ${key}`))
  const more = inputs.length - shown.length
  return shown.join(', ') + (more > 0 ? ` and ${showCount(more)} more` : '')
}

/** What it means that L2 has nothing under a key. */
export function whyAbsent(cache: CacheView | undefined, hint = ''): string {
  return cache?.options.l2 === false
    ? "This cache keeps nothing in Redis. Evicting the key still reaches every node's L1."
    : `Redis has no entry under this key. ${visible(hint)}`.trim()
}

/** What it means that a search has ended without a key. */
export function whyNoKeys(cache: CacheView | undefined, prefix: string): string {
  if (cache?.options.l2 === false) return 'This cache keeps nothing in Redis, so its keys cannot be listed.'
  if (prefix === '') return 'Redis has no entry of this cache.'
  const hint = /[*?]/.test(prefix) ? ' A prefix is no pattern: * and ? stand for themselves.' : ''
  return `No key starts with "${visible(prefix)}".${hint}`
}
