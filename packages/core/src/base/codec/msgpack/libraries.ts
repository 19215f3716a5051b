// The value types of common libraries, as plain data. Each is known by its methods, so none is imported.
// What an `encode` gives is stored, so a list may only grow at its end. docs/formats.md has them all.
import { isPlainObject } from '../../options/describe.ts'
import { Refusal } from '../refusal.ts'

// biome-ignore lint/suspicious/noExplicitAny: the libraries' types are not at hand; test/libraries runs them all.
type Foreign = any

interface Library {
  /** A user's subclass, which may hold more, must not match. */
  has(type: Foreign, own: (method: string) => boolean, tag: unknown): unknown
  readonly immutable: boolean
  encode(value: Foreign, type: Foreign): unknown
  decode(data: Foreign, type: Foreign): object
}

const DURATION_FIELDS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'

const construct = (data: unknown, type: Foreign): object => new type(data)
const spread = (data: unknown[], type: Foreign): object => new type(...data)
const localeOf = ({ loc }: Foreign): object => ({
  locale: loc.locale,
  numberingSystem: loc.numberingSystem,
  outputCalendar: loc.outputCalendar,
  weekSettings: loc.weekSettings,
})

const LIBRARIES: Readonly<Record<string, Library>> = {
  'bson ObjectId and UUID': {
    has: (type, own) => type.createFromHexString && own('toHexString'),
    immutable: true,
    encode: (id) => id.toHexString().replaceAll('-', ''),
    decode: construct,
  },
  'bson Binary': {
    has: (type) => Object.hasOwn(type, 'SUBTYPE_UUID'),
    immutable: true,
    encode: (binary) => [binary.buffer.subarray(0, binary.position), binary.sub_type],
    decode: spread,
  },
  'bson Long and Timestamp': {
    has: (type) => Object.hasOwn(type, 'fromBits') && type.prototype.getLowBits,
    immutable: true,
    encode: (long) => [long.getLowBits() >>> 0, long.getHighBits() >>> 0, long.unsigned === true],
    decode: (data, type) => type.fromBits(...data),
  },
  'decimal.js, big.js and bignumber.js': {
    has: (type, own) => own('toExponential') && own('plus') && (type.config || 'DP' in type),
    immutable: true,
    // The one notation that no setting changes. It drops the sign of a zero.
    encode: (decimal) => decimal.toExponential().replace(/^-?/, decimal.s < 0 ? '-' : ''),
    decode: construct,
  },
  'luxon DateTime': {
    has: (type, own) => type.isDateTime && own('setZone'),
    immutable: true,
    encode: (time) =>
      time.isValid
        ? [time.toMillis(), time.zone.type, time.isOffsetFixed ? time.offset : time.zoneName, localeOf(time)]
        : [null, time.invalidReason, time.invalidExplanation],
    decode([millis, kind, detail, locale], type) {
      if (millis === null) return type.invalid(kind, detail)
      const inZone = (zone: unknown): Foreign => type.fromMillis(millis, { ...locale, zone })
      if (kind === 'fixed') return inZone(detail)
      const local = kind === 'system' ? inZone(kind) : undefined
      // Given by name, the zone UTC would become a fixed offset, which prints differently.
      return local?.zoneName === detail ? local : inZone(inZone('Etc/UTC').zone.constructor.create(detail))
    },
  },
  'luxon Duration': {
    has: (type, own) => type.isDuration && own('shiftTo'),
    immutable: true,
    encode(span, type) {
      if (!span.isValid) return [null, span.invalidReason, span.invalidExplanation]
      const { conversionAccuracy, matrix } = span
      const usual = matrix === type.fromObject({}, { conversionAccuracy }).matrix
      return [span.toObject(), { ...localeOf(span), conversionAccuracy, matrix: usual ? null : matrix }]
    },
    decode: ([units, ...rest], type) => (units ? type.fromObject(units, ...rest) : type.invalid(...rest)),
  },
  dayjs: {
    has: (type) => type.isDayjs,
    immutable: true,
    encode: (time) => [
      +time,
      time.locale(),
      time.$u ? 0 : (time.$offset ?? null),
      time.$x?.$timezone ?? null,
    ],
    decode([millis, locale, offset, zone], type) {
      const local = type(millis).locale(locale)
      const time = offset === null ? local : offset === 0 ? local.utc() : local.utcOffset(offset)
      if (zone !== null) time.$x.$timezone = zone
      return time
    },
  },
  moment: {
    has: (type) => type.isMoment,
    immutable: false,
    encode: (time) => [+time, time.locale(), time.isLocal() ? null : time.utcOffset(), time.tz?.() ?? null],
    decode([millis, locale, offset, zone], type) {
      const time = type(millis).locale(locale)
      return zone !== null ? time.tz(zone) : offset === null ? time : time.utcOffset(offset)
    },
  },
  // Its text would turn 1,500 milliseconds into a second and a half.
  'Temporal.Duration': {
    has: (_type, _own, tag) => tag === 'Temporal.Duration',
    immutable: true,
    encode: (span) => DURATION_FIELDS.split(' ').map((field) => span[field]),
    decode: spread,
  },
  Temporal: {
    has: (_type, _own, tag) => String(tag).startsWith('Temporal.'),
    immutable: true,
    encode: String,
    decode: (text, type) => type.from(text),
  },
  'URL and URLSearchParams': {
    has: (_type, _own, tag) => tag === 'URL' || tag === 'URLSearchParams',
    immutable: false,
    encode: String,
    decode: construct,
  },
  RegExp: {
    has: (type, own) => type.name === 'RegExp' && own('exec'),
    immutable: false,
    encode: (pattern) => [pattern.source, pattern.flags],
    decode: spread,
  },
  'Mongoose model': {
    has: (type) => type.prototype.$getPopulatedDocs && type.base?.mongo?.BSON,
    immutable: false,
    encode(document, type) {
      if (document.$getPopulatedDocs().length > 0) throw new Refusal('it is populated')
      const raw = { transform: false, virtuals: false, getters: false, minimize: false, versionKey: true }
      // Without its projection, a field that was not selected would get its default, and `save` would write that.
      return [type.base.mongo.BSON.serialize(document.toObject(raw)), document.$__.selected ?? undefined]
    },
    decode([bytes, projection], type) {
      const fields = type.base.mongo.BSON.deserialize(bytes)
      // As a query makes a document. `hydrate` would cut the fields by the projection, and lose `_id` in Mongoose 8.
      const document = new type(undefined, projection, { skipId: true, isNew: false, willInit: true })
      return reorder(document.init(fields), fields)
    },
  },
  'Sequelize model': {
    has: (type) => type.bulkBuild && type.getAttributes,
    immutable: false,
    encode: (row) => [row.dataValues, Object.keys(row.dataValues).filter((key) => Object.hasOwn(row, key))],
    decode([values, included], type) {
      const row = type.build({}, { raw: true, isNewRecord: false, attributes: Object.keys(values) })
      // These make `toJSON` turn the included rows into plain objects.
      Object.assign(row._options, { include: [], includeNames: included })
      for (const key of included) row[key] = values[key]
      return Object.assign(row, { dataValues: { ...values }, _previousDataValues: { ...values } })
    },
  },
}

/** Gives a Mongoose document's fields the order of `data`, since it puts those with a default first. */
function reorder(made: Foreign, data: Foreign): Foreign {
  const fields = made?._doc ?? made
  if (typeof fields !== 'object' || fields === null || !(Array.isArray(data) || isPlainObject(data)))
    return made
  for (const key of Object.keys(data)) {
    const field = reorder(fields instanceof Map ? fields.get(key) : fields[key], data[key as never])
    if (isPlainObject(fields) && Object.hasOwn(fields, key) && delete fields[key]) fields[key] = field
  }
  return made
}

/** How a library's class becomes plain data and back, if it is one that is known. */
export function libraryOf(type: Foreign): Library | undefined {
  const own = (method: string): boolean => Object.hasOwn(type.prototype, method)
  const tag: unknown = Object.getOwnPropertyDescriptor(type.prototype, Symbol.toStringTag)?.value
  return Object.values(LIBRARIES).find(({ has }) => has(type, own, tag))
}

/** What a user calls an instance's class, where a minifier or a factory has given it another name. */
export function publicName(value: Foreign): string | undefined {
  if (value.$isDayjsObject) return 'dayjs'
  if (value._isAMomentObject) return 'moment'
  const tag: unknown = value[Symbol.toStringTag]
  if (typeof tag === 'string' && /^(Decimal$|Temporal\.)/.test(tag)) return tag
  return value.constructor?.modelName ?? value.constructor?.name
}
