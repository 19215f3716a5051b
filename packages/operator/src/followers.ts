import type { FollowerReport } from './core-internals.ts'

/** The status that speaks for a follower is the first of these that one of its nodes has. */
const STATUSES = ['following', 'failing', 'starting', 'standby', 'closed', 'silent']

/** One follower of a database, as the node that follows has it, or else the one that comes closest. */
export interface FollowerView extends FollowerReport {
  readonly host: string
  readonly pid: number
  /** How many nodes could take over. */
  readonly standbys: number
}

interface FollowingNode {
  readonly host: string
  readonly pid: number
  readonly silent: boolean
  readonly followers: readonly FollowerReport[]
}

/** Puts together what the nodes say of each follower. One that only silent nodes have is `silent`. */
export function viewFollowers(nodes: readonly FollowingNode[]): FollowerView[] {
  const byName = new Map<string, Omit<FollowerView, 'standbys'>[]>()
  for (const { host, pid, silent, followers } of nodes) {
    for (const follower of followers) {
      const { kind, name } = follower
      const known = silent ? { kind, name, status: 'silent', clears: 0 } : follower
      byName.set(`${kind} ${name}`, [...(byName.get(`${kind} ${name}`) ?? []), { ...known, host, pid }])
    }
  }
  return [...byName.keys()].sort().map((id) => {
    const all = (byName.get(id) ?? []).sort((a, b) => rankOf(a) - rankOf(b))
    return {
      ...(all[0] as (typeof all)[number]),
      clears: all.reduce((total, { clears }) => total + clears, 0),
      cause: all.find(({ cause }) => cause !== undefined)?.cause,
      standbys: all.filter(({ status }) => status === 'standby').length,
    }
  })
}

function rankOf({ status }: FollowerReport): number {
  return STATUSES.includes(status) ? STATUSES.indexOf(status) : STATUSES.indexOf('starting')
}
