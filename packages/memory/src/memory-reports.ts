import type { Reports, StoreContext } from '@tiercache/core/adapter'

/** The latest report of each node of a namespace. */
export type ReportBoard = Map<string, { readonly text: string; readonly at: number; readonly life: number }>

/** One node's access to the reports in process memory. */
export function memoryReports(board: ReportBoard, { sender, clock }: StoreContext): Reports {
  return {
    async publish(text, life) {
      board.set(sender, { text, at: clock.now(), life })
    },
    async withdraw() {
      board.delete(sender)
    },
    async read() {
      const now = clock.now()
      for (const [node, { at, life }] of board) if (now >= at + life) board.delete(node)
      return [...board].map(([node, { text, at }]) => ({ node, text, age: Math.round(now - at) }))
    },
  }
}
