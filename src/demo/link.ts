import { once } from 'node:events'
import { type AddressInfo, connect, createServer, isIP, type Socket } from 'node:net'
import { connect as connectTls } from 'node:tls'

/** A network link to Redis that can go silent, as one does when a switch fails: no error, and no bytes. */
export interface Link {
  /** Leads to the same Redis, through the link. */
  readonly url: string
  silence(): void
  heal(): void
  close(): void
}

/** Opens a link on loopback. It speaks TLS to Redis itself, since the certificate does not name loopback. */
export async function openLink(redisUrl: string): Promise<Link> {
  const url = new URL(redisUrl)
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const port = Number(url.port || 6379)
  const secure = url.protocol === 'rediss:'
  const sockets = new Set<Socket>()
  let silent = false

  const relay = (from: Socket, to: Socket): void => {
    sockets.add(from)
    from.setNoDelay()
    from.on('data', (chunk) => to.write(chunk))
    from.on('error', () => {})
    from.on('close', () => {
      sockets.delete(from)
      to.end()
    })
    if (silent) from.pause()
  }
  const server = createServer((node) => {
    const redis = secure
      ? connectTls({ host, port, servername: isIP(host) ? '' : host })
      : connect(port, host)
    relay(node, redis)
    relay(redis, node)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url.protocol = 'redis:'
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`

  return {
    url: url.href,
    silence() {
      silent = true
      for (const socket of sockets) socket.pause()
    },
    heal() {
      silent = false
      for (const socket of sockets) socket.resume()
    },
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
