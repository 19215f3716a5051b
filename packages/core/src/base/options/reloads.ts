import { isDeepStrictEqual } from 'node:util'
import { CacheError } from '../errors.ts'
import { describe } from './describe.ts'
import type { Layer } from './layer.ts'
import type { Layers } from './merge.ts'
import type { StandardSchema } from './options.ts'

type Fields = Layer['fields'] & Record<string, unknown>
type Callback = (...args: unknown[]) => unknown

/** What to say of an option that cannot change while its manager runs. */
export function needsRestart(path: string): string {
  return `${path}: differs from the running manager's; restart the process, and give every call the same`
}

/** Lets caches in use follow code that runs again: they take its callbacks, and keep their other options. */
export class Reloads {
  /** The merged options in force, by cache. */
  readonly #running = new Map<string, Fields>()

  constructor(private readonly warn: (message: string) => void) {}

  /** The layers to open a cache with. Each callback in them calls the latest of its name. */
  open(name: string, layers: Layers): Layers {
    const running = merge(layers)
    this.#running.set(name, running)
    const forwarded = ({ path, fields }: Layer): Layer => {
      const entries = Object.entries(fields).map(([field, value]) => [
        field,
        isCallback(field, value) ? forwarder(field, running) : value,
      ])
      return { path, fields: Object.fromEntries(entries) }
    }
    return [forwarded(layers[0]), forwarded(layers[1]), forwarded(layers[2])]
  }

  /** Takes the new options of caches in use. If it throws, none has changed. */
  update(caches: readonly (readonly [name: string, layers: Layers])[]): void {
    const changes = caches.map(([name, layers]) => {
      const running = this.#running.get(name) as Fields
      return { running, callbacks: this.#newCallbacks(name, running, merge(layers)) }
    })
    for (const { running, callbacks } of changes) Object.assign(running, callbacks)
  }

  #newCallbacks(name: string, running: Fields, later: Fields): Fields {
    const callbacks: Fields = {}
    for (const field of Object.keys({ ...later, ...running })) {
      if (isCallback(field, later[field]) && isCallback(field, running[field]))
        callbacks[field] = later[field]
      else if (!agrees(field, running, later)) {
        const message = needsRestart(`cache ${describe(name)}, option ${field}`)
        // To go on without these would drop a callback, lose writes, or store bytes that are not encrypted.
        if (isCallback(field, later[field]) || field === 'writer' || field === 'codec')
          throw new CacheError('INVALID_OPTION', message)
        this.warn(message)
      }
    }
    return callbacks
  }
}

function merge(layers: Layers): Fields {
  return Object.assign({}, ...layers.map(({ fields }) => fields))
}

function isCallback(field: string, value: unknown): boolean {
  return field === 'schema' ? value !== undefined : typeof value === 'function'
}

function agrees(field: string, running: Fields, later: Fields): boolean {
  if (field === 'codec') return running.codec?.id === later.codec?.id
  return isDeepStrictEqual(running[field], later[field])
}

function forwarder(field: string, running: Fields): Callback | StandardSchema {
  if (field !== 'schema') return (...args) => (running[field] as Callback)(...args)
  const validate = (value: unknown) => (running.schema as StandardSchema)['~standard'].validate(value)
  return { '~standard': { version: 1, vendor: 'tiercache', validate } }
}
