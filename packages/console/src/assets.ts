import { extname } from 'node:path'
import { pageFiles } from './page-files.ts'
import { Rejection, type Reply } from './reply.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

let loading: ReturnType<typeof pageFiles> | undefined

/** One of the page's files. */
export async function asset(name: string): Promise<Reply> {
  loading ??= pageFiles()
  const files = await loading
  if (!Object.hasOwn(files, name)) throw new Rejection(404, 'The console has no such file.')
  const headers = { 'content-type': `${TYPES[extname(name)]}; charset=utf-8` }
  return { status: 200, headers, body: files[name] as string }
}
