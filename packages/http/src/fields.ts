/** Header fields by lower-case name. */
export type Fields = Map<string, readonly string[]>

/** What a response says before its body. */
export interface Head {
  readonly status: number
  readonly fields: Fields
}

/** A field's lines as one value. */
export function fieldOf(fields: Fields, name: string): string | undefined {
  return fields.get(name)?.join(', ')
}

/** The lower-case members of a list such as `Vary` or `Connection`. */
export function membersOf(fields: Fields, name: string): string[] {
  const members = fieldOf(fields, name)?.toLowerCase().split(',') ?? []
  return members.map((member) => member.trim()).filter((member) => member !== '')
}

const DIRECTIVE = /([^\s,=]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g

/** The directives of a `Cache-Control` value. Of two with one name, the first counts. */
export function directivesOf(value: string | undefined): Map<string, string> {
  const directives = new Map<string, string>()
  for (const [, name = '', quoted, token] of value?.toLowerCase().matchAll(DIRECTIVE) ?? []) {
    if (!directives.has(name)) directives.set(name, quoted ?? token ?? '')
  }
  return directives
}

/** A number of seconds, as `max-age` and `Age` give it, in milliseconds. What is malformed counts as 0. */
export function deltaOf(seconds: string | undefined): number {
  return seconds !== undefined && /^\d+$/.test(seconds) ? Math.min(Number(seconds), 2 ** 31) * 1000 : 0
}

/** Fields as the Fetch API has them. */
export function toHeaders(fields: Fields): Headers {
  const headers = new Headers()
  for (const [name, lines] of fields) for (const line of lines) headers.append(name, line)
  return headers
}
