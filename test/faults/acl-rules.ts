import { readFileSync } from 'node:fs'

const page = readFileSync(new URL('../../docs/redis.md', import.meta.url), 'utf8')

/** The rules that the docs give for a user of Redis, and for a user of the sentinels. */
export const [RULES, SENTINEL_RULES] = [...page.matchAll(/```acl\n(.*?)\n```/gs)].map(([, rules]) =>
  rules.split(/\s+/),
)
