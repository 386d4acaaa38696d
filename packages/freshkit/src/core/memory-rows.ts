import { equal } from './canonical.ts'
import type { Entity, Id, Row } from './entity.ts'
import { VersionConflictError } from './errors.ts'
import type { Version } from './repository.ts'

// The fields that `memoryRepository` assigns, each in the form that the stored rows already use.

type Table = ReadonlyMap<string, Row>

/** Makes ids like those in the table, and never one that it has seen there. */
export function nextId(entity: Entity, table: Table): () => Id {
  let last = 0
  let numeric: boolean | undefined
  return () => {
    const ids = Array.from(table.values(), (row) => entity.idOf(row))
    numeric ??= ids.length ? typeof ids[0] === 'number' : wantsNumbers(entity)
    if (!numeric && !(ids.length && ids.every((id) => /^\d{1,15}$/.test(`${id}`)))) {
      return crypto.randomUUID()
    }
    last = ids.reduce<number>((most, id) => Math.max(most, Number(id)), last) + 1
    return numeric ? last : `${last}`
  }
}

/** With no row to go by, ask `parseId`, and then the schema. */
function wantsNumbers({ parseId, schema, idField }: Entity): boolean {
  if (parseId) return typeof parseId('1') === 'number'
  const refuses = (id: Id): boolean => {
    const result = schema?.['~standard'].validate({ [idField!]: id })
    if (!result || result instanceof Promise) return false
    return !!result.issues?.some(({ path: [step] = [] }) =>
      typeof step === 'object' ? step.key === idField : step === idField,
    )
  }
  return refuses('1') && !refuses(1)
}

export function nextVersion(entity: Entity, table: Table, before: Row | undefined): Version {
  const field = entity.version!
  const last = before?.[field]
  const sample = last ?? table.values().next().value?.[field]
  if (typeof sample === 'bigint') return ((last as bigint | undefined) ?? 0n) + 1n
  if (typeof sample !== 'string' && !(sample instanceof Date)) return Number(last ?? 0) + 1
  if (typeof sample === 'string' && /^\d+$/.test(sample)) return `${Number(last ?? 0) + 1}`
  const time = new Date(
    Math.max(Date.now(), new Date((last as Date | undefined) ?? 0).getTime() + 1),
  )
  return sample instanceof Date ? time : time.toISOString()
}

export function assertVersion(entity: Entity, row: Row, expected: Version | undefined): void {
  if (!entity.version || expected === undefined) return
  const text = (version: unknown): unknown =>
    version instanceof Date ? version.toISOString() : `${version as number}`
  if (!equal(text(row[entity.version]), text(expected))) {
    throw new VersionConflictError(
      `The ${entity.name} is at version ${text(row[entity.version]) as string}, not ${text(expected) as string}`,
    )
  }
}

/** The row with its `softDelete` field set or cleared: a boolean, or else a time or `null`. */
export function withMarker(entity: Entity, row: Row, deleted: boolean, sample: Row = row): Row {
  const field = entity.softDelete!
  const time = deleted ? new Date().toISOString() : null
  return { ...row, [field]: typeof sample[field] === 'boolean' ? deleted : time }
}
