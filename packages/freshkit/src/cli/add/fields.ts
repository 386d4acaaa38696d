import { CommandError, oneOf } from '../command-error.ts'

export const FIELD_TYPES = ['string', 'number', 'boolean', 'date', 'datetime'] as const

export interface Field {
  name: string
  type: (typeof FIELD_TYPES)[number]
  optional: boolean
}

export interface Fields {
  id: 'string' | 'number'
  /** Those that a client writes: all but the id and the mark of a soft delete. */
  inputs: Field[]
}

/** Reads `title,price:number,note?:string`. */
export function parseFields(text: string, softDelete: boolean): Fields {
  const fields = text
    .split(',')
    .filter((part) => part.trim())
    .map(parseField)
  const names = fields.map(({ name }) => name)
  const twice = names.find((name, at) => names.indexOf(name) !== at)
  if (twice) throw new CommandError(`--fields names ${twice} twice`)
  if (softDelete && names.includes('deletedAt')) {
    throw new CommandError('leave deletedAt out of --fields: --soft-delete adds it')
  }
  const id = fields.find(({ name }) => name === 'id')
  if (id?.optional) throw new CommandError('the id cannot be optional')
  const inputs = fields.filter((field) => field !== id)
  if (!inputs.length) throw new CommandError('--fields needs a field beside the id, such as title')
  return { id: oneOf('the type of id', id?.type ?? 'string', ['string', 'number']), inputs }
}

function parseField(text: string): Field {
  const [, name, early, type = 'string', late] =
    /^([a-z_]\w*)(\?)?(?:\s*:\s*([^\s?]+?)(\?)?)?$/i.exec(text.trim()) ?? []
  // Every object seems to have `constructor` and its like, so a schema could not find one missing.
  if (!name || name in {}) {
    throw new CommandError(
      `${JSON.stringify(text.trim())} cannot be a field: write them as in title,price:number,note?:string`,
    )
  }
  return {
    name,
    type: oneOf(`the type of ${name}`, type, FIELD_TYPES),
    optional: !!(early ?? late),
  }
}
