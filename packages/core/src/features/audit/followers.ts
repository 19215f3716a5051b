import { hasCode } from '../../base/errors.ts'
import type { Reports, StoredReport } from '../../base/ports/reports.ts'

/** What a node's report says of its followers of a database. */
interface Report {
  readonly idleFor?: number
  readonly followers?: readonly { kind: string; name: string; status: string; lag?: number }[]
}

/** Whether each follower in the fleet is known to have evicted for all that was committed up to `ago` ms ago. */
export async function followersAreThrough(reports: Reports | undefined, ago: number): Promise<boolean> {
  let stored: readonly StoredReport[]
  try {
    stored = (await reports?.read()) ?? []
  } catch (error) {
    // Where reports are forbidden, no follower will ever show.
    return hasCode(error, 'REDIS_REFUSED')
  }
  const through = new Map<string, boolean>()
  for (const { text, age } of stored) {
    const { followers, idleFor } = parse(text)
    // An idle node reports seldom, and a change to evict for would have woken it.
    const reportedAgo = idleFor === undefined ? age : 0
    for (const { kind, name, status, lag = 0 } of followers ?? []) {
      if (status === 'closed') continue
      const follower = `${kind} ${name}`
      through.set(follower, through.get(follower) || (status === 'following' && reportedAgo + lag <= ago))
    }
  }
  return [...through.values()].every(Boolean)
}

function parse(text: string): Report {
  try {
    const report: Report = JSON.parse(text)
    return Array.isArray(report.followers) ? report : {}
  } catch {
    return {}
  }
}
