import { readFileSync } from 'node:fs'
import { nodeOf } from '@tiercache/core/adapter'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { cli } from '../../src/cli/cli.ts'
import { freePort, type RedisRig, startRedis, until } from '../rigs/index.ts'
import { startNodes } from './run.ts'

let redis: RedisRig
beforeAll(async () => {
  redis = await startRedis()
})
beforeEach(async () => {
  vi.stubEnv('REDIS_URL', redis.url)
  await redis.client.flushall()
})
afterAll(() => redis.stop())

/** Runs a command line in this process. */
async function tiercache(...args: string[]) {
  const output = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text
      return true
    }),
  )
  const code = await cli(args)
  for (const spy of spies) spy.mockRestore()
  return { code, ...output }
}

const json = async (...args: string[]) => JSON.parse((await tiercache('--json', ...args)).stdout)

const SENT = 'The eviction was sent to every node all the same.'

describe('the command', () => {
  test('shows the caches and nodes, and one cache in detail', async () => {
    await startNodes(redis.url)
    const { code, stdout } = await tiercache('stats')
    expect(code).toBe(0)
    expect(stdout).toContain('Namespace tiercache: 1 cache on 2 nodes, all healthy.')
    expect(stdout).toMatch(/^users +50\.0% +0 +2 +2 +2 +0 /m)
    expect(stdout.match(/ pid \d+ +healthy /g)).toHaveLength(2)
    expect((await tiercache('stats', 'users')).stdout).toMatch(/Hot keys.*\n +ada +2\n[\s\S]*l2\.ttl +1 h\n/)
    expect(await json('stats')).toMatchObject({
      totals: { l2Hits: 2 },
      caches: [{ name: 'users', misses: 2 }],
    })
  })

  test('puts the troubles first, and lists errors, followers and memory', async () => {
    const [{ manager, users, report }] = await startNodes(redis.url)
    const failure = Object.assign(new Error('password hunter2'), { code: 'ECONNREFUSED' })
    await users.get('eve', () => Promise.reject(failure)).catch(() => {})
    const follower = {
      kind: 'mysql',
      name: '',
      status: 'failing',
      lag: 3000,
      clears: 0,
      cause: 'no\x1b[2J log',
    }
    nodeOf(manager).reporter.addFollower(() => follower)
    await report()
    await report()
    const { code, stdout } = await tiercache('stats')
    expect(code).toBe(0)
    expect(stdout).toContain('on 2 nodes, loads failing in 1 cache, 1 follower in trouble.')
    expect(stdout).toContain('!! The follower mysql has been failing for 3 s. no\\u001b[2J log\n')
    expect(stdout).toMatch(/^mysql +failing +\S+ pid \d+ +3 s +0 +0$/m)
    expect(stdout).toMatch(/^Error ECONNREFUSED +load +users +1 +1 +\d+ s ago$/m)
    expect(stdout).toMatch(/^127\.0\.0\.1:\d+ +[\d.]+ [KM]iB +no limit$/m)
    expect(stdout).not.toMatch(/all healthy|hunter2/)
    expect((await tiercache('stats', 'users')).stdout).toMatch(/! Loads of users .*Error ECONNREFUSED/)
    const { troubles } = await json('stats')
    expect(troubles.map(({ kind }) => kind).sort()).toEqual(['follower', 'loads'])
  })

  test('lists keys by prefix, a page at a time or all', async () => {
    const [{ users }] = await startNodes(redis.url)
    expect((await tiercache('keys', 'users', 'a')).stdout).toMatch(
      /^STATE +REMAINING +SIZE +KEY\nlive +59 min.* \d+ B +ada\n$/,
    )
    expect((await tiercache('keys', 'users', 'a*')).stdout).toMatch(
      /^No key starts with "a\*"\. A prefix is no pattern/,
    )

    await users.putMany(Array.from({ length: 400 }, (_, index) => [`n${index}`, 1]))
    const first = await json('keys', 'users', 'n')
    const second = await json('keys', 'users', 'n', '--cursor', first.cursor)
    expect(second.keys.length).toBeGreaterThan(0)
    expect(second.keys.map(({ key }) => key)).not.toContain(first.keys[0].key)
    expect((await tiercache('keys', 'users', 'n')).stdout).toContain(`--cursor ${first.cursor},`)
    expect((await tiercache('keys', 'users', 'n', '--all')).stdout.match(/^live .* n\d+$/gm)).toHaveLength(
      400,
    )
    expect(await tiercache('keys', 'users', '--cursor', 'x')).toMatchObject({
      code: 1,
      stderr: 'tiercache: cursor: is not one that a page gave\n',
    })
  })

  test('lists no key in a way that steers the terminal', async () => {
    const [{ users }] = await startNodes(redis.url)
    await users.put('x\u202e', 1)
    await users.put('x\x1b[2J', 1)
    // No node writes such a name, but whoever has access to Redis can.
    await redis.client.set(
      'tiercache:users:x\x1b[2J\n\x9b',
      await redis.client.getBuffer('tiercache:users:bob'),
    )
    for (const flags of [[], ['--json']]) {
      const { stdout } = await tiercache('keys', 'users', ...flags)
      for (const shown of ['x\\u202e', '~x%1B%5B2J', 'x\\u001b[2J', '\\u009b'])
        expect(stdout).toContain(shown)
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
    }
  })

  test('shows the audited and stale hits, and the latest stale keys', async () => {
    const [{ manager, report }] = await startNodes(redis.url)
    let price = 10
    const prices = manager.getCache('prices', { audit: 1, maxStaleness: 200, loader: () => price })
    await prices.get('kettle')
    price = 15
    await until(async () => (await prices.get('kettle')) === 15 && manager.stats().staleHits === 1)
    await report()
    await report()
    const { stdout } = await tiercache('stats')
    expect(stdout).toMatch(/ ! prices has served stale entries\. 1 of \d+ audited hits? .* Latest: kettle, /)
    expect(stdout).toMatch(/^prices .* 1 of \d+$/m)
    expect((await tiercache('stats', 'prices')).stdout).toMatch(
      /Stale hits +1\n.*Latest stale keys\n +kettle +\d+ s ago.*audit\.share +1\n/s,
    )
  })

  test("shows a derived entry's value and inputs", async () => {
    const [{ manager, users, report }] = await startNodes(redis.url)
    await manager
      .getCache('pages', { derived: true })
      .get('home', async () => `Hello, ${await users.get('bob')}`)
    await report()
    await report()
    expect((await tiercache('inspect', 'pages', 'home', '--show-values')).stdout).toMatch(
      /Valid only with +users bob\n.*'Hello, another'\n$/s,
    )
  })

  test('inspects an entry, and shows its value only when told to', async () => {
    await startNodes(redis.url)
    const { stdout } = await tiercache('inspect', 'users', 'ada')
    expect(stdout).toMatch(/State +live\nRemaining life +59 min.* of 1 h\n.*\nSize +\d+ B\nTags +staff\n$/)
    expect(await json('inspect', 'users', 'ada')).not.toHaveProperty('value')
    expect((await tiercache('inspect', 'users', 'ada', '--show-values')).stdout).toContain('a secret value')
    expect(await json('inspect', 'users', 'eve')).toEqual({ cache: 'users', key: 'eve', state: 'absent' })
  })

  test.each([
    ['evict users ada', 'bob', 'Evicted 1 key from users.'],
    [
      'evict users ada bob -- -5',
      '',
      `Evicted 2 keys from users.\nThere was no entry under -5 in users.\n${SENT}`,
    ],
    ['evict users --json-keys "bob"', 'ada', 'Evicted 1 key from users.'],
    ['evict --tag staff --tag other', 'bob', 'Evicted the entries tagged staff or other.'],
    ['clear users', '', 'Cleared users.'],
  ])("%s reaches every node's L1", async (line, left, said) => {
    const nodes = await startNodes(redis.url)
    expect(nodes.map((node) => node.held())).toEqual(['ada,bob', 'ada,bob'])
    expect(await tiercache(...line.split(' '))).toEqual({ code: 0, stdout: `${said}\n`, stderr: '' })
    await until(() => nodes.every((node) => node.held() === left))
  })

  test.each([
    [['user*'], 'A key is no pattern. To evict many entries, evict their tag or clear the cache.'],
    [['["user",7]'], 'It has an entry as JSON: use --json-keys.'],
    [['{"id":7}'], 'It has an entry as JSON: use --json-keys.'],
    [['["user",8]'], 'If it is meant as JSON, use --json-keys.'],
    [['[user,7]'], 'There is an entry under ~[user,7].'],
    [['[1,"en"]', '--json-keys'], 'There is an entry under ~args[1,en], without --json-keys.'],
    [['["text"]', '--json-keys'], 'There is an entry under ["text"], without --json-keys.'],
    [['tiercache:users:ada'], 'There is an entry under ada.'],
    [['users:ada'], 'There is an entry under ada.'],
    [["'ada' "], 'There is an entry under ada.'],
    [['Ada'], 'There is an entry under ada.'],
    [['eve'], undefined],
  ])('says that %j has no entry, and what was probably meant', async (words, hint) => {
    const [{ users }] = await startNodes(redis.url)
    await users.putMany([['user', 7], { id: 7 }, '["text"]'].map((key) => [key, 'row']))
    await users.wrap((..._) => 'row')(1, 'en')
    const { result, keys, absent } = await json('evict', 'users', ...words)
    expect([result, absent]).toEqual(['done', [{ key: keys[0], hint }]])
    const said = `There was no entry under ${keys[0]} in users. ${hint ?? ''}`.trim()
    expect(await tiercache('evict', 'users', ...words)).toEqual({
      code: 0,
      stdout: `${said}\n${SENT}\n`,
      stderr: '',
    })
    expect((await tiercache('inspect', 'users', ...words)).stdout).toContain(
      hint ?? 'no entry under this key.\n',
    )
  })

  test('evicts a key that only L1 has, and lists no more than ten that had no entry', async () => {
    const nodes = await startNodes(redis.url)
    await redis.client.del('tiercache:users:ada')
    const { stdout } = await tiercache('evict', 'users', ...'abcdefghijk', 'ada')
    expect(stdout.split('\n').slice(9)).toEqual([
      'There was no entry under j in users.',
      'Nor was there one under 2 more keys.',
      SENT,
      '',
    ])
    await until(() => nodes.every((node) => node.held() === 'bob'))
  })

  test('misses no entry in a cache without L2, and warns of a tag that looks like a pattern', async () => {
    const [{ manager, report }] = await startNodes(redis.url)
    await manager.getCache('local', { l2: false }).put('key', 1)
    await report()
    expect((await tiercache('evict', 'local', 'key')).stdout).toBe('Evicted 1 key from local.\n')
    expect((await tiercache('evict', '--tag', 'sta*')).stdout).toContain('A tag is no pattern')
  })

  test('finds a fleet by its database, key prefix and namespace', async () => {
    const nodes = await startNodes({ port: redis.port, db: 3, keyPrefix: 'app:' }, 'the:shop')
    const place = ['--redis', `${redis.url}/3`, '--key-prefix', 'app:', '--namespace', 'the:shop']
    expect(await json(...place, 'evict', 'users', 'ada')).toEqual({
      result: 'done',
      cache: 'users',
      keys: ['ada'],
    })
    await until(() => nodes.every((node) => node.held() === 'bob'))
  })

  test('names the known namespaces when given an unknown one, and writes nothing', async () => {
    await startNodes(redis.url, 'shop')
    await startNodes({ port: redis.port, keyPrefix: 'app:' }, 'the:blog')
    const known = 'known namespaces: the:blog (with --key-prefix app:), shop'
    expect(await tiercache('evict', '--tag', 'staff', '--namespace', 'shpo')).toEqual({
      code: 1,
      stdout: '',
      stderr: `tiercache: no node reports in the namespace "shpo"; ${known}\n`,
    })
    expect(await redis.client.keys('shpo*')).toEqual([])
  })

  test('with --force evicts what a fleet has left behind', async () => {
    for (const { manager } of await startNodes(redis.url)) await manager.close()
    expect((await tiercache('evict', 'users', 'ada', '--force')).code).toBe(0)
    expect(await redis.client.keys('tiercache:users:*')).toEqual(['tiercache:users:bob'])
  })

  test('escapes what would steer a terminal, in text and in JSON', async () => {
    const [{ manager, report }] = await startNodes(redis.url)
    const nasty = 'a\x1b[2J\n\x9b\x7f\u202ez'
    await manager.getCache(nasty).get(nasty, () => nasty, { tags: [nasty] })
    await report()
    const lines = [
      ['stats'],
      ['stats', nasty],
      ['inspect', nasty, nasty, '--show-values'],
      ['clear', nasty],
      [nasty],
    ]
    for (const args of lines.flatMap((line) => [line, [...line, '--json']])) {
      const { stdout, stderr } = await tiercache(...args)
      expect(stdout + stderr).toContain('\\u009b\\u007f\\u202ez')
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u)
    }
    expect((await json('stats', nasty)).name).toBe(nasty)
  })

  test('fails with the cause, and without the password, if Redis cannot be used', async () => {
    await redis.client.acl('SETUSER', 'someone', 'on', '>right')
    for (const [address, cause] of [
      [`someone:sesame@127.0.0.1:${await freePort()}`, 'ECONNREFUSED'],
      [`someone:sesame@127.0.0.1:${redis.port}`, 'WRONGPASS'],
    ]) {
      const { code, stdout, stderr } = await tiercache('stats', '--redis', `redis://${address}`)
      expect({ code, stdout, stderr }).toEqual({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining(cause),
      })
      expect(stderr).not.toContain('sesame')
    }
  })

  test.each(['evict users ada', 'evict --tag staff', 'clear users'])(
    'fails if Redis refuses to %s',
    async (line) => {
      await startNodes(redis.url)
      await redis.client.acl('SETUSER', 'reader', 'on', '>pass', '~*', '&*', '+@all', '-@write')
      const url = `redis://reader:pass@127.0.0.1:${redis.port}`
      const result = await tiercache(...line.split(' '), '--redis', url)
      expect(result).toEqual({
        code: 1,
        stdout: '',
        stderr: expect.stringMatching(/was not confirmed: Redis at .* refused/),
      })
    },
  )

  test("needs no more than a node's documented ACL rules", async () => {
    await startNodes(redis.url, 'shop')
    const [, rules] = /```acl\n([^`]*)```/.exec(
      readFileSync(new URL('../../docs/redis.md', import.meta.url), 'utf8'),
    )
    await redis.client.acl('SETUSER', 'shop', 'on', '>pass', ...rules.trim().split(/\s+/))
    const place = ['--namespace', 'shop', '--redis', `redis://shop:pass@127.0.0.1:${redis.port}`]
    for (const line of [
      'stats',
      'inspect users ada',
      'evict users ada',
      'evict --tag staff',
      'clear users',
    ]) {
      expect(await tiercache(...line.split(' '), ...place)).toMatchObject({ code: 0, stderr: '' })
    }
  })

  test('tells its usage and its version', async () => {
    for (const args of [[], ['--help'], ['evict', '-h']]) {
      expect(await tiercache(...args)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage/) })
    }
    expect((await tiercache('--version')).stdout).toBe(`${manifest.version}\n`)
  })

  test.each([
    ['flush', 'unknown command "flush"; expected stats, inspect'],
    ['redis://:sesame@localhost', 'unknown command "redis://***@localhost"'],
    ['stats --nope', "Unknown option '--nope'"],
    ['stats --namespace=', '--namespace is empty'],
    ['stats --redis=', '--redis is empty'],
    ['stats --redis localhost:6379', '--redis: expected a URL'],
    ['stats --redis redis://localhost/cache', 'database number'],
    ['clear', 'expected clear CACHE'],
    ['clear users ada', 'expected clear CACHE'],
    ['clear users --tag staff', 'clear takes no --tag'],
    ['evict users', 'expected evict CACHE KEY...'],
    ['evict users --tag staff', 'expected evict CACHE KEY...'],
    ['evict users ada ~bob', 'starts with ~'],
    ['inspect users ada bob', 'expected inspect CACHE KEY'],
    ['console --port 65536', '--port'],
  ])('refuses the command line %s', async (line, message) => {
    const result = await tiercache(...line.split(' '))
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  })

  test('guesses no Redis', async () => {
    vi.stubEnv('REDIS_URL', '')
    expect(await tiercache('stats')).toMatchObject({ code: 2, stderr: expect.stringContaining('REDIS_URL') })
  })
})
