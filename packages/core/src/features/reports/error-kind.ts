import { types } from 'node:util'
import type { ErrorReport } from './format.ts'

// Reports are stored in Redis and shown to every operator, while a message can quote a row or a password.
// So of an error they hold only what has the shape of a constant in a program.
const TYPE = /^[A-Z][A-Za-z]{0,40}(Error|Exception)$/
/** The like of ECONNRESET, ER_LOCK_DEADLOCK and Prisma's P2024. */
const CODE = /^(E[A-Z]{2,15}|[A-Z]{1,15}(_[A-Z]{1,15}){1,6}|P\d{4})$/
const SQLSTATE = /^[0-9A-Z]{5}$/
/** `fetch` and ORMs wrap the error that has the code. */
const MAX_CAUSES = 3

/** The class and the code of whatever was thrown. */
export function kindOfError(error: unknown): Pick<ErrorReport, 'type' | 'code'> {
  try {
    if (!isError(error)) return { type: typeof error }
    const names = [error.name, error.constructor.name]
    return { type: names.find((name) => matches(name, TYPE)) ?? 'Error', code: codeOf(error, MAX_CAUSES) }
  } catch {
    // One of its getters has thrown.
    return { type: 'Error' }
  }
}

function codeOf(error: unknown, causes: number): string | undefined {
  if (!isError(error)) return undefined
  const { code, severity, statusCode, status = statusCode, cause } = error
  if (matches(code, CODE) || (severity !== undefined && matches(code, SQLSTATE))) return code as string
  if (typeof status === 'number' && /^[45]\d\d$/.test(`${status}`)) return `HTTP ${status}`
  return causes > 0 ? codeOf(cause, causes - 1) : undefined
}

function isError(error: unknown): error is Error & Record<string, unknown> {
  return error instanceof Error || types.isNativeError(error)
}

function matches(text: unknown, shape: RegExp): boolean {
  return typeof text === 'string' && shape.test(text)
}
