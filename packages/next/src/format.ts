// What the handlers keep in Redis. Each key begins with the version, so releases with different formats never meet.
import { createHash } from 'node:crypto'
import type { CacheControl, CachedValue } from './next-types.ts'

const VERSION = 1
/** Core takes tags of 512 bytes, which leaves room for a prefix. */
const LONGEST_TAG = 480
/** Next.js percent-encodes what is not ASCII, to fit tags into a header. */
const ENCODED = /(?:%[89A-F][0-9A-F])+/g

/** What every entry has. */
export interface Entry {
  /** Tells it from the key's other entries, earlier or later. */
  readonly id: string
  /** The namespace's tick when its render began. Any later revalidation of a tag reaches it. */
  readonly tick: number
  /** When its render began, in milliseconds since 1970. */
  readonly startedAt: number
  /** They stand in the value, since core takes 64 on an entry and Next.js has more. */
  readonly tags: readonly string[]
}

/** An entry of `cacheHandler`. */
export interface IncrementalEntry extends Entry {
  readonly lastModified: number
  /** `null` for a page that was not found. */
  readonly value: CachedValue | null
  readonly cacheControl: CacheControl | undefined
}

/** An entry of `cacheComponentsHandler`. Its lifetimes are in seconds. */
export interface UseCacheEntry extends Entry {
  readonly body: Uint8Array
  readonly stale: number
  readonly revalidate: number
  readonly expire: number
}

export function incrementalKey(build: string, key: string): string {
  return `${VERSION}:${build}:${key}`
}

/** Next.js's key holds the function's arguments, so it may be of any length. */
export function useCacheKey(build: string, key: string): string {
  return `${VERSION}:use-cache:${build}:${digest(key)}`
}

/** The key that lives as long as entries with a revalidated tag may be served stale. */
export function staleWindowKey(tag: string): string {
  return `${VERSION}:stale:${tag}`
}

/** A tag of Next.js as one of tiercache: the text that the application wrote, or its hash if core would refuse that. */
export function tagOf(nextTag: string): string {
  const tag = nextTag.includes('%') ? nextTag.replace(ENCODED, decode) : nextTag
  return tag === '' || Buffer.byteLength(tag) > LONGEST_TAG ? `next:1:long:${digest(tag)}` : tag
}

/** Evicted just after `tag` by a revalidation that allows stale entries. */
export function staleTag(tag: string): string {
  return `next:1:stale:${tag}`
}

/** Evicted with `tag` by a revalidation that allows none, so that a later one cannot allow them again. */
export function expiredTag(tag: string): string {
  return `next:1:expired:${tag}`
}

/** Evicted once the files of a page, or with a build's id those of all its pages, may no longer be served. */
export function builtTag(keyOrBuild: string): string {
  return `next:1:built:${digest(keyOrBuild)}`
}

export function digest(text: string): string {
  // UTF-8 would make all lone surrogates alike.
  return createHash('sha256').update(text, 'utf16le').digest('base64url')
}

function decode(run: string): string {
  try {
    return decodeURIComponent(run)
  } catch {
    return run
  }
}
