import { fieldChanged, type Change } from './change.ts'
import type { Entity, Row } from './entity.ts'
import { probe, type Probed } from './probe.ts'
import type { Read } from './read.ts'
import { parseNow } from './schema.ts'

/** What `matches` says of a row and a list; no value where it cannot be asked or trusted. */
export function askMatches(entity: Entity, read: Read, row: Row): Probed<boolean> | undefined {
  const { matches, dependsOn = [], params: schema } = entity.lists
  if (!matches || !dependsOn.every((field) => field in row)) return undefined
  // A key holds params as they were written; `matches` gets them with the schema's defaults.
  const params = (read.parsed ??= schema ? parseNow(schema, read.argument) : read.argument)
  return params === undefined ? params : probe(row, (seen) => matches(seen, params))
}

export function mayHold(entity: Entity, read: Read, row: Row): boolean {
  return askMatches(entity, read, row)?.value !== false
}

/** Worked out once for a change, however many lists are asked about it. */
const formsOfChange = new WeakMap<Change, Row[]>()

/** Whether a list, page or count may have held the row before the change, or may hold it now. */
export function mayInvolve(entity: Entity, read: Read, change: Change): boolean {
  if (!formsOfChange.has(change)) formsOfChange.set(change, formsOf(entity, change))
  return formsOfChange.get(change)!.some((row) => mayHold(entity, read, row))
}

function formsOf(entity: Entity, change: Change): Row[] {
  const { kind, before, after } = change
  const unchanged = Object.fromEntries(
    Object.entries({ ...before, ...after }).filter(([key]) => fieldChanged(change, key) === false),
  )
  const forms =
    kind === 'create' ? [after] : kind === 'delete' && !after ? [before] : [before, after]
  if (kind === 'delete' && before) forms.push(asDeleted(entity, before))
  return forms.map((row) => ({ ...unchanged, ...row }))
}

/** The row as a soft delete leaves it, near enough for `matches`. */
export function asDeleted({ softDelete }: Entity, row: Row): Row {
  if (!softDelete) return row
  return { ...row, [softDelete]: typeof row[softDelete] === 'boolean' || new Date().toISOString() }
}
