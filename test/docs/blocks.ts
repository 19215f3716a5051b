/** A fenced block of TypeScript in a Markdown page. */
export interface Block {
  readonly page: string
  /** The page's line on which the code starts. */
  readonly line: number
  readonly code: string
}

const FENCE = /^([ \t]*)(`{3,})(?:ts|typescript)\b.*\n([\s\S]*?)^\1\2/gm

export function blocksOf(page: string, markdown: string): Block[] {
  return [...markdown.matchAll(FENCE)].map((match) => ({
    page,
    line: markdown.slice(0, match.index).split('\n').length + 1,
    code: match[3] ?? '',
  }))
}
