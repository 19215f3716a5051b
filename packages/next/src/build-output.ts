import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { digest } from './format.ts'
import type { CacheControl, CacheHandlerValue, GetContext, HandlerContext } from './next-types.ts'

/** Next.js's own handler, which knows how the build lays out its files. */
const FILE_SYSTEM_CACHE = 'next/dist/server/lib/incremental-cache/file-system-cache.js'

interface PrerenderManifest {
  routes: Record<string, { initialRevalidateSeconds?: number | false; initialExpireSeconds?: number }>
  dynamicRoutes: Record<string, { fallbackRevalidate?: number | false; fallbackExpire?: number }>
}

/** What `next build` has left on disk. */
export class BuildOutput {
  /** The same for all instances of a build, and for no other. */
  readonly id: string
  /** When the build began to render pages, in milliseconds since 1970. */
  readonly builtAt: number
  readonly #manifest: PrerenderManifest
  readonly #files: { get(key: string, context: GetContext): Promise<CacheHandlerValue | null> }

  constructor({ fs, serverDistDir = '' }: HandlerContext) {
    const fileOf = (name: string): string => resolve(serverDistDir, '..', name)
    const textOf = (name: string): string => readFileSync(fileOf(name), 'utf8')
    // With a `deploymentId`, Next.js gives every build the same id.
    const deployment =
      process.env.NEXT_DEPLOYMENT_ID || JSON.parse(textOf('required-server-files.json')).config.deploymentId
    this.id = digest(`${textOf('BUILD_ID')}\n${deployment ?? ''}`).slice(0, 16)
    this.builtAt = statSync(fileOf('BUILD_ID')).mtimeMs
    this.#manifest = JSON.parse(textOf('prerender-manifest.json'))
    const { default: FileSystemCache } = createRequire(fileOf('BUILD_ID'))(FILE_SYSTEM_CACHE)
    this.#files = new FileSystemCache({ fs, serverDistDir, flushToDisk: false, revalidatedTags: [] })
  }

  /** The page or response that the build rendered for a key, if it did. */
  async read(key: string, context: GetContext): Promise<CacheHandlerValue | undefined> {
    const page = await this.#files.get(key, context)
    return page ? { ...page, cacheControl: page.cacheControl ?? this.#cacheControlOf(key) } : undefined
  }

  /** A key is `/route-cache/KIND/HASH/$/path`, where the path of the root is `/index`. */
  #cacheControlOf(key: string): CacheControl | undefined {
    const path = key.slice(key.indexOf('/$/') + '/$'.length).replace(/^\/index(?:\/|$)/, '/')
    const [page, shell] = [this.#manifest.routes[path], this.#manifest.dynamicRoutes[path]]
    const revalidate = page?.initialRevalidateSeconds ?? shell?.fallbackRevalidate
    const expire = page?.initialExpireSeconds ?? shell?.fallbackExpire
    return revalidate === undefined ? undefined : { revalidate, expire }
  }
}
