import type { AbsentKey, FleetStatus, Inspection, KeyPage } from '@tiercache/operator'
import { StoredSetting } from './stored-setting.ts'

const TIMEOUT = 10_000

/** The fleet, and whether this visitor may change it. */
export type Fleet = FleetStatus & { readonly readOnly: boolean }

/** A key as the visitor has written it. */
export interface KeyQuery {
  readonly cache: string
  readonly key: string
  readonly json: boolean
}

interface Calls {
  fleet: [body: object, answer: Fleet]
  inspect: [body: KeyQuery, answer: Inspection]
  keys: [body: { cache: string; prefix: string; cursor: string | undefined }, answer: KeyPage]
  evict: [body: KeyQuery, answer: { absent?: AbsentKey[] }]
  'evict-tag': [body: { tag: string }, answer: { hint?: string }]
  clear: [body: { cache: string }, answer: object]
}

/** Why a call failed. The status is 0 if no answer came. */
export class Failure extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** Unlike a cookie, it stays in this tab, and the browser attaches it to nothing by itself. */
export const token: StoredSetting = new StoredSetting('sessionStorage', `token ${location.pathname}`)

/** Moves a token out of the address bar, where it would be seen and copied. */
export function takeTokenFromLink(): void {
  const [, given] = /^#token=(.+)$/.exec(location.hash) ?? []
  if (given === undefined) return
  token.set(given)
  history.replaceState(null, '', '#')
}

/** Makes a call to the console's server. It rejects with a `Failure`. */
export async function call<Name extends keyof Calls>(
  name: Name,
  body: Calls[Name][0],
): Promise<Calls[Name][1]> {
  const response = await fetch(`_/api/${name}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-tiercache-console': token.value ?? 'page' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch(() => {
    throw new Failure(0, "The console's server does not answer.")
  })
  // A proxy or a login page may have answered instead.
  const answer = await response.json().catch(() => undefined)
  if (response.ok && answer) return answer
  const message = typeof answer?.error === 'string' ? answer.error : undefined
  if (message !== undefined) throw new Failure(response.status, message)
  throw new Failure(0, `Something other than the console answered, with status ${response.status}.`)
}
