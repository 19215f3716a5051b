import { nextTurn, setImmediate } from '@tiercache/core/adapter'
import { CONDITIONS } from '../conditions.ts'
import type { StoredFields } from '../entry.ts'
import { changesTo, type Head } from '../fields.ts'
import type { Recording } from '../recording.ts'
import { recordings } from '../response-cache.ts'
import type { HonoContext } from './hono-context.ts'
import { canRebuild, headOf, rebuilt } from './response.ts'

/** How many recordings are whole, and end in this turn of the event loop. */
let ending = 0

/** Whether a response that its client already has is still to be stored in this turn of the event loop. */
export function isRecordingEnding(): boolean {
  return ending > 0
}

/** Runs the handler and records its response, while its own client gets it without delay. */
export async function record(
  request: Request,
  handle: () => Promise<Response>,
  recording: Recording,
  context: HonoContext | undefined,
): Promise<Response> {
  const leave = (): void => recording.refuse('gone')
  request.signal.addEventListener('abort', leave)
  void recording.outcome.then(() => request.signal.removeEventListener('abort', leave))
  const restoreConditions = hideConditions(request)
  recordings.set(request, recording)
  const response = await handle().finally(() => {
    recordings.delete(request)
    restoreConditions()
  })
  const head = headOf(response)
  recording.inspect(head)
  const finish = context ? inspectContext(context, head, recording) : () => recording.finish()
  if (!canRebuild(response)) return response

  let { body } = response
  let whole = true
  if (recording.active && body !== null) {
    const [own, copy] = body.tee()
    body = own
    // A body that is ready at once gets its ETag now. Any other is not held up.
    const copied = copyBody(copy, recording)
    whole = await Promise.race([copied, nextTurn().then(() => false)])
    if (!whole) void copied.then(finish)
  }
  const sent = recording.headToSend(head, whole)
  if (whole) finish()
  if (sent.status !== 304) return rebuilt(response, sent, body)
  body?.cancel().catch(() => {})
  return rebuilt(response, sent, null)
}

/**
 * Shows the recording the fields of Hono's context, which Hono may add to a response that lacks them. Gives
 * what ends the recording.
 */
function inspectContext(context: HonoContext, head: Head, recording: Recording): () => void {
  const fields = context.fields()
  const changes = context.changes(head.fields)
  if (context.earlier.size > 0 || changes.length > 0) recording.contextFields = changes
  const around = new Map([...fields, ...head.fields, ...changes.filter(hasLines)])
  recording.inspect(head, around)
  // A turn later, earlier middleware has gone on from its `await next()`, and may have set a cookie.
  return () => {
    ending++
    setImmediate(() => {
      ending--
      recording.inspect(head, new Map([...around, ...changesTo(fields, context.fields()).filter(hasLines)]))
      recording.finish()
    })
  }
}

function hasLines([, lines]: StoredFields[number]): boolean {
  return lines.length > 0
}

/** In place, since a copy would lose what a framework has added to its request. Returns what undoes it. */
function hideConditions({ headers }: Request): () => void {
  const hidden = [...headers].filter(([name]) => CONDITIONS.includes(name))
  for (const [name] of hidden) headers.delete(name)
  return () => {
    for (const [name, value] of hidden) headers.set(name, value)
  }
}

/** Reads at its own pace, so that a slow client holds nobody up. Tells whether it got all of the body. */
async function copyBody(body: ReadableStream<Uint8Array>, recording: Recording): Promise<boolean> {
  const reader = body.getReader()
  // Left open, this branch would buffer all that the client goes on to read.
  recording.outcome.then(() => reader.cancel()).catch(() => {})
  recording.startTimer()
  try {
    while (recording.active) {
      const { done, value } = await reader.read()
      if (done) break
      recording.add(typeof value === 'string' ? Buffer.from(value) : value)
    }
  } catch {
    // The client's branch gets the same error.
    recording.refuse('incomplete')
  }
  return recording.active
}
