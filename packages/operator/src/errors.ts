import type { ErrorReport, NodeReport } from './core-internals.ts'

/** The errors of one kind, over the nodes that have had them. */
export interface ErrorView extends ErrorReport {
  readonly nodes: number
}

/** Puts the nodes' errors together, the latest first. Those of a silent node may tell why it is silent. */
export function viewErrors(reports: readonly (NodeReport & { readonly age: number })[]): ErrorView[] {
  const kinds = new Map<string, ErrorView>()
  for (const { errors = [], age } of reports) {
    for (const { source, cache, type, code, count, ago } of errors) {
      const id = JSON.stringify([source, cache, type, code])
      const others = kinds.get(id) ?? { count: 0, nodes: 0, ago: Infinity }
      const totals = {
        count: others.count + count,
        nodes: others.nodes + 1,
        ago: Math.min(others.ago, ago + age),
      }
      kinds.set(id, { source, cache, type, code, ...totals })
    }
  }
  return [...kinds.values()].sort((a, b) => a.ago - b.ago)
}
