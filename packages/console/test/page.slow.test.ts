import { execFileSync } from 'node:child_process'
import { nodeOf } from '@tiercache/core/adapter'
import express from 'express'
import { type Browser, chromium } from 'playwright-core'
import { createCacheManager } from 'tiercache'
import { cacheConsole } from 'tiercache/console'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Cleanup } from '../../../src/demo/cleanup.ts'
import { Database } from '../../../src/demo/database.ts'
import { startProcesses } from '../../../src/demo/fleet.ts'
import { startCommand } from '../../../test/cli/run.ts'
import { gate, startRedis, until } from '../../../test/rigs/index.ts'
import { serve, TOKEN } from './serve.ts'

const PATIENCE = 25_000
const PHONE = { viewport: { width: 360, height: 640 } }

let browser: Browser
beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
  // To a name other than localhost, a browser speaks plain HTTP without its Sec-Fetch headers.
  browser = await chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP *.test 127.0.0.1'] })
})
afterAll(() => browser?.close())

/** Opens a page. The test fails if it throws, breaks its policy or asks another origin for anything. */
async function open(url, options = {}, prepare = async (_page) => {}) {
  const page = await browser.newPage(options)
  const faults = []
  page.setDefaultTimeout(PATIENCE)
  page.on('pageerror', (error) => faults.push(error))
  page.on(
    'console',
    (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()),
  )
  page.on('request', (request) => request.url().startsWith(new URL(url).origin) || faults.push(request.url()))
  onTestFinished(async () => {
    await page.context().close()
    expect(faults).toEqual([])
  })
  await prepare(page)
  await page.goto(url)
  const card = (name) => page.getByRole('region', { name, exact: true })
  const button = (name) => page.getByRole('button', { name, exact: true })
  return { page, card, button, sees: (text) => page.getByText(text).first().waitFor() }
}

function isOnScreen(locator) {
  return locator.evaluate((element) => {
    const { top, right, bottom, left } = element.getBoundingClientRect()
    return top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight
  })
}

async function givenRedis() {
  const redis = await startRedis()
  onTestFinished(() => redis.stop())
  return redis
}

/** The link that `tiercache console` prints. */
async function consoleOf(redis) {
  return (await startCommand(['console', '--redis', redis.url]).printed(/(http:\S+)\n/))[1]
}

describe('the console of three node processes', { timeout: 120_000 }, () => {
  async function givenFleet() {
    // The nodes run from the sources.
    vi.stubEnv('NODE_OPTIONS', '--import tsx')
    const redis = await givenRedis()
    const [database, cleanup] = [new Database(), new Cleanup()]
    onTestFinished(async () => void (await cleanup.run()))
    const options = { namespace: 'tiercache', logger: false, defaults: { ttl: '1h', l1: { ttl: '1h' } } }
    const [{ nodes }, link] = await Promise.all([
      startProcesses(redis.url, { size: 3, options, database, cleanup }),
      consoleOf(redis),
    ])
    const readAll = async (id) => {
      const answers = []
      for (const node of nodes) answers.push(await node.read('prices', id))
      return answers.map(({ value, tier }) => `$${value.price} ${tier}`)
    }
    const gone = (id) =>
      until(async () =>
        (await Promise.all(nodes.map((node) => node.peek('prices', id)))).every((value) => !value),
      )
    return { database, readAll, gone, link }
  }

  test('evicts a key, a tag and a cache, and each node reloads', async () => {
    const { database, readAll, gone, link } = await givenFleet()
    for (const id of [1, 2, 3]) {
      await readAll(id)
      database.raisePrice(id)
    }
    const { page, card, button, sees } = await open(link)
    await sees('5 caches on 3 nodes, all healthy')
    expect(page.url()).not.toContain('token')

    await card('Caches').getByRole('link', { name: 'prices' }).click()
    await card('Hot keys').getByTitle('1', { exact: true }).click()
    await sees('product:1')
    expect(await card('Key').innerText()).toMatch(
      /live.*Remaining life\s+5\d min.*Size\s+\d+ B.*Value\s+hidden/s,
    )
    expect(await card('Options').innerText()).toMatch(/l2\.ttl\s+1 h/)
    expect(await readAll(1)).toEqual(['$10 L1', '$10 L1', '$10 L1'])
    await button('Evict key').click()
    await sees('Redis has no entry under this key.')
    await gone(1)
    expect(await readAll(1)).toEqual(['$15 database', '$15 L2', '$15 L2'])

    await page.getByRole('textbox', { name: 'Key' }).fill('1*')
    await button('Look up').click()
    await sees('Redis has no entry under this key. A key is no pattern.')
    await button('Evict key').click()
    await sees('There was no entry under 1*. A key is no pattern.')

    await page.getByRole('link', { name: 'Overview' }).click()
    await page.getByRole('textbox', { name: 'Tag' }).fill('product:2')
    await button('Evict tag…').click()
    await button('Evict tag').click()
    await gone(2)
    expect(await readAll(2)).toEqual(['$25 database', '$25 L2', '$25 L2'])

    await page.goBack()
    await button('Clear cache…').click()
    await button('Cancel').click()
    await button('Clear cache…').click()
    expect(await readAll(3)).toEqual(['$30 L1', '$30 L1', '$30 L1'])
    await button('Clear cache').click()
    await sees('Cleared prices')
    await gone(3)
    expect(await readAll(3)).toEqual(['$35 database', '$35 L2', '$35 L2'])
  })

  test("puts a node that is killed on a phone's first screen", async () => {
    const { page, card, sees } = await open((await givenFleet()).link, PHONE)
    await sees('on 3 nodes')
    const [, pid] = (await card('Nodes').innerText()).match(/pid (\d+)/)
    process.kill(Number(pid), 'SIGKILL')
    await sees('on 3 nodes, 1 silent')
    expect(await isOnScreen(card('Troubles').getByText(`pid ${pid} is silent`))).toBe(true)
    expect(await page.getByRole('row', { name: `pid ${pid}` }).innerText()).toMatch(/silent.*Last heard/s)
  })
})

test('the page tells loading, an empty fleet and a lost Redis apart, and recovers by itself', async () => {
  const redis = await givenRedis()
  const answered = gate()
  const { page, button, sees } = await open(await consoleOf(redis), {}, (page) =>
    page.route('**/api/fleet', (route) => answered.then(() => route.continue())),
  )
  await page.getByRole('status', { name: 'Loading' }).waitFor()
  answered.open()
  await sees('No nodes yet')

  const manager = createCacheManager({ redis: redis.url, logger: false })
  onTestFinished(async () => void (await manager.close()))
  manager.getCache('users')
  await page.getByRole('navigation').getByRole('link', { name: 'users' }).click()
  await redis.kill()
  await sees('Disconnected')
  expect(await page.getByRole('alert').innerText()).toMatch(
    /Redis at .* is unavailable.*These figures are from/s,
  )
  await button('Clear cache…').click()
  await button('Clear cache').click()
  await sees('Not confirmed.')
  await redis.restart()
  await page.getByText('Live', { exact: true }).waitFor()
})

describe('the mounted console', () => {
  async function given(options = { token: TOKEN }, name = 'users') {
    const manager = createCacheManager({ namespace: name })
    onTestFinished(async () => void (await manager.close()))
    const cache = manager.getCache(name)
    await cache.get(name, () => `${name}: a value`, { tags: [name] })
    await nodeOf(manager).reporter.report()
    const server = await serve(express().use('/admin/cache', cacheConsole(manager, options)))
    const url = `http://admin.test:${server.port}/admin/cache`
    return { manager, cache, server, url, link: `${url}#token=${TOKEN}` }
  }

  test('asks for its token, keeps it over a reload, and notices that its server is gone', async () => {
    const { url, server } = await given()
    const { page, sees } = await open(url)
    const enter = (token) =>
      page
        .getByLabel('Token')
        .fill(token)
        .then(() => page.keyboard.press('Enter'))
    await enter('a wrong one')
    await sees('The last token was not accepted.')
    await enter(TOKEN)
    await sees('1 cache on 1 node')
    await page.reload()
    await sees('1 cache on 1 node')
    server.stop()
    await sees("The console's server does not answer.")
  })

  test('charts the reads as they happen', async () => {
    const { cache, link } = await given()
    const traffic = setInterval(() => cache.get('users'), 10)
    onTestFinished(() => clearInterval(traffic))
    const { card } = await open(link)
    await until(async () => /L1\s+100%/.test(await card('Hit ratio').innerText()), { timeout: PATIENCE })
    const greenPixels = (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      return data.filter((red, at) => at % 4 === 0 && data[at + 1] > red + 100).length
    }
    await until(async () => (await card('Hit ratio').locator('canvas').evaluate(greenPixels)) > 2000, {
      timeout: PATIENCE,
      interval: 250,
    })
  })

  test("puts failing loads on a phone's first screen, with their kind and without their message", async () => {
    const { cache, link } = await given()
    const failure = Object.assign(new Error('password hunter2'), { code: 'ECONNREFUSED' })
    const traffic = setInterval(() => cache.get('eve', () => Promise.reject(failure)).catch(() => {}), 20)
    onTestFinished(() => clearInterval(traffic))
    const { page, card, sees } = await open(link, PHONE)
    await sees('loads failing in 1 cache')
    const trouble = card('Troubles').getByRole('link', { name: 'Loads of users are failing' })
    expect(await isOnScreen(trouble)).toBe(true)
    expect(await page.locator('body').innerText()).not.toMatch(/healthy|hunter2/)
    await trouble.click()
    await sees('Hot keys')
    expect(await card('Latest errors').innerText()).toMatch(
      /Error ECONNREFUSED\s+\d+ ×\s+Load in users, on 1 node/,
    )
    await card('Options').scrollIntoViewIfNeeded()
    expect(await isOnScreen(page.getByRole('button', { name: '1 trouble' }))).toBe(true)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width)
  })

  test("shows a follower's state and lag as they change, and the store's memory", async () => {
    const { manager, link } = await given()
    let state = { status: 'following', lag: 12 }
    nodeOf(manager).reporter.addFollower(() => ({ kind: 'postgres', name: 'shop', clears: 0, ...state }))
    const { card, sees } = await open(link)
    expect(await card('Followers').innerText()).toMatch(/following\s+postgres shop\s+12 ms/)
    expect(await card('Store memory').innerText()).toMatch(/in-process\s+\d+ B of 256 MiB/)
    state = { status: 'failing', lag: 5000, cause: '<b>no slot</b>' }
    await sees('1 follower in trouble')
    expect(await card('Troubles').innerText()).toMatch(/failing for 5 s\s+<b>no slot<\/b>/)
  })

  test('shows what the audit has found, and looks a stale key up', async () => {
    const { manager, link } = await given()
    let price = 10
    const prices = manager.getCache('prices', { audit: 1, maxStaleness: 200, loader: () => price })
    await prices.get('<b>kettle')
    price = 15
    await until(async () => (await prices.get('<b>kettle')) === 15)
    const { card, sees } = await open(link)
    await card('Troubles').getByRole('link', { name: 'prices has served stale entries' }).click()
    expect(await card('Audit').innerText()).toMatch(/Audited hits\s+\d+\s+Stale hits\s+1 .*<b>kettle/s)
    await card('Audit').getByRole('button').click()
    await sees('Remaining life')
    expect(await card('Key').innerText()).toContain('<b>kettle')
  })

  test('pages through the keys with a prefix, and looks one up', async () => {
    const { cache, link } = await given({ token: TOKEN, readOnly: true })
    await cache.putMany(Array.from({ length: 150 }, (_, index) => [`<i>${index}`, 1]))
    const { page, card, button, sees } = await open(link)
    const listed = () => card('Keys').locator('li .name').allInnerTexts()
    const search = (prefix) =>
      page
        .getByLabel('Prefix')
        .fill(prefix)
        .then(() => button('List keys').click())
    await card('Caches').getByRole('link').click()
    await search('<i>')
    await sees('Page 1, 100 keys')
    const first = await listed()
    await button('Next').click()
    await sees('Page 2, 50 keys')
    expect(new Set([...first, ...(await listed())]).size).toBe(150)
    expect(await button('Next').isDisabled()).toBe(true)
    await button('Previous').click()
    await card('Keys').getByTitle(first[0], { exact: true }).click()
    await sees('Remaining life')
    expect(await card('Key').innerText()).toContain(first[0])
    await search('<*')
    await sees('A prefix is no pattern')
  })

  test('shows markup in a name, key, tag or value as text', async () => {
    const markup = '<img src=x onerror="document.title=1">&#/'
    const { link, cache } = await given({ token: TOKEN, showValues: true }, `${markup}\u202e`)
    const { page, card, button, sees } = await open(link)
    await card('Caches').getByRole('link').click()
    await card('Big keys').getByRole('button').click()
    await sees(': a value')
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(`${markup}\\u202e`)
    await card('Key').getByTitle('Evict this tag…').click()
    expect(await page.getByRole('dialog').innerText()).toContain(markup)
    expect(await page.locator('img').count()).toBe(1)
    await button('Evict tag').click()
    await until(async () => !(await cache.has(`${markup}\u202e`)))
  })

  test('offers no change when it is read-only', async () => {
    const { page, card, sees } = await open((await given({ token: TOKEN, readOnly: true })).link)
    const changes = page.getByRole('button', { name: /Evict|Clear/ })
    await sees('Read-only')
    expect(await changes.count()).toBe(0)
    await card('Caches').getByRole('link').click()
    await card('Hot keys').getByRole('button').click()
    await sees('Remaining life')
    expect(await changes.count()).toBe(0)
  })

  test('can be worked with the keyboard alone, whose place survives an update', async () => {
    const { link, cache } = await given()
    await cache.put(['user', 7], 1)
    const { page, sees } = await open(link)
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
    const tabTo = (name, key = 'Tab') =>
      until(() => page.keyboard.press(key).then(async () => name.test(await focused())))
    await sees('1 cache on 1 node')
    await tabTo(/^users/)
    await page.keyboard.press('Enter')
    await tabTo(/^Key$/)
    await page.keyboard.type('["user", 7]')
    for (const _ of [1, 2]) await page.waitForResponse('**/api/fleet')
    for (const key of ['Tab', 'Tab', 'Space', 'Shift+Tab', 'Enter']) await page.keyboard.press(key)
    await sees('Remaining life')
    await tabTo(/^Evict key/)
    await page.keyboard.press('Enter')
    await until(async () => !(await cache.has(['user', 7])))

    await tabTo(/^Clear cache…/, 'Shift+Tab')
    await page.keyboard.press('Enter')
    await until(async () => (await focused()) === 'Cancel')
    await page.keyboard.press('Escape')
    await until(async () => (await focused()) === 'Clear cache…')
    expect(await cache.has('users')).toBe(true)
  })

  test("follows the system's theme until one is chosen", async () => {
    const { page, button } = await open((await given()).link, { colorScheme: 'dark' })
    const isDark = () =>
      page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 128)
    expect(await isDark()).toBe(true)
    await button('Switch to the light theme').click()
    await page.reload()
    await button('Switch to the dark theme').waitFor()
    expect(await isDark()).toBe(false)
  })

  test('fits a narrow screen, with long names too', async () => {
    const { link } = await given({ token: TOKEN, showValues: true }, 'long'.repeat(60))
    const { page, card, sees } = await open(link, { viewport: { width: 320, height: 640 } })
    const width = () => page.evaluate(() => document.documentElement.scrollWidth)
    await sees('1 cache on 1 node')
    expect(await width()).toBe(320)
    await card('Caches').getByRole('link').click()
    await card('Hot keys').getByRole('button').click()
    await sees('Remaining life')
    await card('Keys').getByRole('button').click()
    await sees('Page 1, 1 key')
    expect(await width()).toBe(320)
  })

  test("cannot be made to clear a cache by another site's page, though the visitor is let in", async () => {
    const { url, cache } = await given({ authorize: () => true })
    const other = await serve((_, response) => response.setHeader('content-type', 'text/html').end('<p>'))
    const page = await browser.newPage()
    onTestFinished(() => page.context().close())
    await page.goto(`http://other.test:${other.port}/`)
    const refusal = page.waitForResponse((response) => response.request().isNavigationRequest())
    await page.evaluate(async (action) => {
      const request = { method: 'POST', body: '{"cache":"users"}' }
      await fetch(action, { ...request, mode: 'no-cors' }).catch(() => {})
      await fetch(action, { ...request, headers: { 'x-tiercache-console': 'page' } }).catch(() => {})
      document.body.innerHTML = `<form method=post enctype=text/plain action=${action}>
        <input name='{"cache":"users","rest":"' value='"}'>`
      document.forms[0].submit()
    }, `${url}/_/api/clear`)
    expect((await refusal).status()).toBe(403)
    expect(await cache.has('users')).toBe(true)
  })
})
