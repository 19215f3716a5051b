import { once } from 'node:events'
import { createServer } from 'node:http'
import { createCms } from '../../examples/next/cms/cms.js'
import { gate } from '../rigs/index.ts'

export type Cms = Awaited<ReturnType<typeof startCms>>

/** The example's content service, which here also counts its reads, and can hold them. */
export async function startCms() {
  const answer = createCms()
  const reads = new Map()
  const holds = new Map()
  const server = createServer(async (request, response) => {
    const slug = request.url.split('/')[2]
    const [status, body] = await answer(request)
    if (request.method === 'GET') {
      reads.set(slug, (reads.get(slug) ?? 0) + 1)
      const hold = holds.get(slug)
      holds.delete(slug)
      hold?.reached.open()
      await hold?.released
    }
    response.writeHead(status).end(JSON.stringify(body))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  return {
    url,
    readsOf: (slug) => reads.get(slug) ?? 0,
    async write(slug, title, topics = []) {
      await fetch(`${url}/posts/${slug}`, { method: 'PUT', body: JSON.stringify({ title, topics }) })
    },
    /** The next read of a post gets what it holds at that time, but only after `release`. */
    hold(slug) {
      const [reached, released] = [gate(), gate()]
      holds.set(slug, { reached, released })
      return { reached, release: () => released.open() }
    },
    stop() {
      server.closeAllConnections()
      server.close()
    },
  }
}
