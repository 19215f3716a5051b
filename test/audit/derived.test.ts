import { expect, test } from 'vitest'
import { gate } from '../rigs/index.ts'
import { audited, WHOLE_AUDIT } from './audited.ts'

/** An audited, derived page that is made of a cached price and an uncached title. */
async function givenPage(options = {}) {
  const all = audited({ audit: false })
  const { node, cache, rows } = all
  const loader = async () => ({ price: await cache.get('k'), title: rows.get('title') })
  const pages = node.getCache('pages', { derived: true, audit: 1, loader, ...options })
  rows.set('title', 'old')
  await pages.get('home')
  return { ...all, pages }
}

test.each([{}, { l1: false }])(
  'a derived entry with %o is blamed for what it reads itself',
  async (options) => {
    const { clock, rows, pages, stale } = await givenPage(options)
    rows.set('title', 'new')
    await pages.get('home')
    await clock.advance(WHOLE_AUDIT)
    expect(stale).toMatchObject([{ cache: 'pages', path: 'value.title' }])
  },
)

test.each([{}, { l1: false }])(
  'a derived entry with %o is not blamed if an input is evicted',
  async (options) => {
    const { clock, start, rows, pages } = await givenPage(options)
    rows.set('title', 'new')
    await pages.get('home')
    await clock.advance(1000)
    await start().getCache('things').evict('k')
    await clock.advance(WHOLE_AUDIT)
    expect(pages.stats()).toMatchObject({ auditedHits: 1, staleHits: 0 })
  },
)

test("what the audit of an input reads is no input of the reader's derived entry", async () => {
  const { clock, node, cache, loader, read } = audited()
  const pages = node.getCache('pages', { derived: true })
  const rates = node.getCache('rates')
  await read()
  const [rendered, rate] = [gate(), gate()]
  loader.mockImplementation(() => rates.get('usd', () => rate))

  const page = pages.get('home', () => cache.get('k').then(() => rendered))
  await clock.advance(100)
  rendered.open('page')
  await page
  rate.open(1)
  await clock.advance(100)
  expect(pages.peek('home')).toBe('page')
  expect(cache.stats().auditedHits).toBe(1)
})
