import type { Address } from './target.ts'

/** A master of a Cluster. */
export interface Master extends Address {
  readonly id: string
  /** First and last slot of each range that it serves. */
  readonly ranges: readonly (readonly [number, number])[]
}

/**
 * Reads the masters from CLUSTER NODES. Unlike CLUSTER SLOTS, it lists a master that has no slot
 * yet, which takes writes as soon as a slot begins to move to it.
 */
export function mastersOf(text: string, askedHost: string, preferHostnames: boolean): Master[] {
  return text.split('\n').flatMap((line) => {
    const [id = '', address = '', flagList = '', , , , , , ...slots] = line.trim().split(' ')
    const flags = flagList.split(',')
    const ranges = slots.filter((slot) => !slot.startsWith('[')).map(rangeOf)
    const failing = flags.includes('fail') || flags.includes('fail?') || flags.includes('noaddr')
    if (!flags.includes('master') || flags.includes('handshake') || (failing && ranges.length === 0))
      return []
    const [, ip, port, hostname] = /^(.*):(\d+)@\d+(?:,([^,]*))?/.exec(address) ?? []
    const host = (preferHostnames && hostname) || ip || askedHost
    return [{ id, host, port: Number(port), ranges }]
  })
}

function rangeOf(text: string): [number, number] {
  const [first, last = first] = text.split('-')
  return [Number(first), Number(last)]
}
