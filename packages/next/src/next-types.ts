// The parts of Next.js's types that the handlers rely on. They stand here so that the package builds without
// Next.js, and a test holds them to the originals.

/** A page's lifetime, in seconds. */
export interface CacheControl {
  revalidate: number | false
  expire: number | undefined
}

/** A page, a route handler's response, a redirect, an image or a `fetch` result. */
export interface CachedValue {
  kind: string
  headers?: Record<string, unknown> | undefined
  pageData?: unknown
  revalidate?: number | undefined
}

/** What `get` of a `cacheHandler` gives. */
export interface CacheHandlerValue {
  lastModified: number
  // biome-ignore lint/suspicious/noExplicitAny: Next.js tells its values apart by a const enum, which no other type fits
  value: any
  cacheControl?: CacheControl
}

/** What Next.js constructs a `cacheHandler` with, once for each request. */
export interface HandlerContext {
  fs?: unknown
  serverDistDir?: string
  _requestHeaders?: Record<string, unknown>
}

export interface GetContext {
  kind: string
  isFallback?: boolean
  revalidate?: number | false
  tags?: string[]
  softTags?: string[]
}

export interface SetContext {
  fetchCache?: boolean
  cacheControl?: CacheControl
  tags?: string[]
}

/** For how many seconds revalidated entries may still be served. Without it, they expire at once. */
export interface Durations {
  expire?: number
}

/** The class for `cacheHandler` in next.config.js. Only Next.js calls it. */
export type CacheHandlerClass = new (
  context: HandlerContext,
) => {
  get(key: string, context: GetContext): Promise<CacheHandlerValue | null>
  set(key: string, value: CachedValue | null, context: SetContext): Promise<void>
  revalidateTag(tags: string | string[], durations?: Durations): Promise<void>
  resetRequestCache(): void
}

/** The result of a `'use cache'` function. Its timestamp is in milliseconds, and its lifetimes in seconds. */
export interface ComponentEntry {
  value: ReadableStream<Uint8Array>
  tags: string[]
  stale: number
  timestamp: number
  expire: number
  revalidate: number
}

/** The object for `cacheHandlers` in next.config.js. Only Next.js calls it. */
export interface CacheComponentsHandler {
  get(key: string, softTags: string[]): Promise<ComponentEntry | undefined>
  set(key: string, entry: Promise<ComponentEntry>): Promise<void>
  refreshTags(): Promise<void>
  getExpiration(tags: string[]): Promise<number>
  updateTags(tags: string[], durations?: Durations): Promise<void>
}
