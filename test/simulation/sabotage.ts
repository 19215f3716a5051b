import type { Records, StoreSession } from '@tiercache/core/adapter'
import type { Sabotage } from './fleet.ts'
import type { PressureSabotage } from './pressure.ts'

/** Adapters that are broken on purpose, each in a way that one guarantee depends on. */
export const SABOTAGES = {
  /** It stores every fill, though a write has removed the lease. */
  ignoredLeases: atServer((records) => ({
    fill: async (fills, announce) => {
      const stored = await records.fill(fills, announce)
      const refused = fills.filter((_, index) => !stored[index])
      if (refused.length > 0) await records.put(refused, { deadline: Infinity, replicaLag: 0 })
      return fills.map(() => true)
    },
  })),
  /** It says that every lease is won. */
  sharedLeases: atServer((records) => ({
    claim: async (...args) =>
      (await records.claim(...args)).map((result) =>
        typeof result === 'number' ? Math.max(0, result) : result,
      ),
  })),
  /** A dead node's lease stands for ten seconds. */
  lastingLeases: atServer((records) => ({ claim: (claims) => records.claim(claims, 10_000) })),
  /** It stores a put however late that arrives. */
  ignoredDeadlines: atServer((records) => ({
    put: (puts, terms) => records.put(puts, { ...terms, deadline: Infinity }),
  })),
  /** It keeps what is loaded for twice its TTL. */
  stretchedLives: atServer((records) => ({
    fill: (fills, announce) =>
      records.fill(
        fills.map((fill) => ({ ...fill, entry: { ...fill.entry, ttl: 2 * fill.entry.ttl } })),
        announce,
      ),
  })),
  /** Asked for a marker by name, it says that there is none. */
  deniedMarkers: {
    session: (session) => ({
      ...session,
      mark: (request) => session.mark({ ...request, asked: request.asked?.map(() => '') ?? [] }),
    }),
  },
  /** It leaves markers out of a reply without saying so. */
  hiddenSkips: {
    session: (session) => ({
      ...session,
      mark: async (request) => ({ ...(await session.mark(request)), skipped: undefined }),
    }),
  },
  /** It subscribes again without a word of the messages that were lost meanwhile. */
  hiddenGaps: { bus: (bus) => ({ open: (context) => bus.open({ ...context, onGap: () => {} }) }) },
  /** It answers the heartbeat itself, while messages are stuck on the way. */
  falseHeartbeats: {
    bus: (bus) => ({ open: (context) => ({ ...bus.open(context), confirm: async () => '' }) }),
  },
  /** It reports an eviction as done when the link has failed. */
  swallowedEvictions: {
    store: (store) => ({
      open: (context) =>
        withRecords(store.open(context), (records) => ({
          evict: (...args) => records.evict(...args).catch(() => {}),
        })),
    }),
  },
} satisfies Record<string, Sabotage>

/** Those that only show under pressure. */
export const PRESSURE_SABOTAGES = {
  /** A waiter cannot tell that the lease has changed hands. */
  namelessHolders: atServer((records) => ({
    claim: async (...args) =>
      (await records.claim(...args)).map((result) =>
        typeof result === 'number' && result < 0 ? -1 : result,
      ),
  })),
  /** Each write is heard again and again. */
  repeatedMessages: {
    bus: (bus) => ({
      open: (context) =>
        bus.open({
          ...context,
          onMessage(message) {
            for (const delay of [0, 15, 30, 45]) context.clock.after(delay, () => context.onMessage(message))
          },
        }),
    }),
  },
  laggingPuts: delayed('put', 100),
  slowClaims: delayed('claim', 200),
  unheardAborts: { hidesAborts: true },
} satisfies Record<string, PressureSabotage>

function delayed(method: 'put' | 'claim', ms: number): Sabotage {
  return {
    store: (store) => ({
      open: (context) =>
        withRecords(store.open(context), (records) => ({
          [method]: (...args) =>
            new Promise((go) => context.clock.after(ms, go)).then(() => records[method](...args)),
        })),
    }),
  }
}

type Changes = (records: Records) => Partial<Records>

/** Changes the records of every session, at the server. */
export function atServer(changes: Changes): Sabotage {
  return { session: (session) => withRecords(session, changes) }
}

function withRecords(session: StoreSession, changes: Changes): StoreSession {
  return {
    ...session,
    records(...args) {
      const records = session.records(...args)
      const changed = changes(records)
      return new Proxy(records, {
        get: (_, name: keyof Records) => changed[name] ?? records[name].bind(records),
      })
    },
  }
}
