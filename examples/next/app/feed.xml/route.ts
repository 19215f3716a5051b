import { getPosts } from '../cms'

const escapeXml = (text: string): string => text.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`)

export async function GET(): Promise<Response> {
  const items = (await getPosts()).map(({ title }) => `<item><title>${escapeXml(title)}</title></item>`)
  return new Response(`<rss version="2.0"><channel>${items.join('')}</channel></rss>`, {
    headers: { 'content-type': 'application/rss+xml; charset=utf-8' },
  })
}
