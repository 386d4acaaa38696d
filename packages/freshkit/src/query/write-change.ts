import type { ChangeKind } from '../core/change.ts'
import type { Entity, Id, Row } from '../core/entity.ts'
import { asDeleted } from '../core/membership.ts'
import { sameId } from '../core/read.ts'
import type { ClientChange } from '../core/revise.ts'
import { parseNow } from '../core/schema.ts'
import type { Tracker } from './state.ts'

export interface Outcome {
  kind: ChangeKind
  id?: Id
  before?: Row
  patch?: Row
  reply: unknown
  /** The repository can restore what it deletes. */
  restorable: boolean
}

/** The change that a successful write made, as far as its reply tells. */
export function changeOf(tracker: Tracker, entity: Entity, outcome: Outcome): ClientChange {
  const { kind, before, patch, reply, restorable } = outcome
  let { id } = outcome
  if (kind === 'all') return { kind }
  if (kind === 'delete') {
    // With no `softDelete` field to go by, any list may be the trash that the row enters.
    return { kind, id, before, after: restorable && !entity.softDelete ? {} : undefined, own: true }
  }

  let row = reply && typeof reply === 'object' && !Array.isArray(reply) ? (reply as Row) : undefined
  const repliedId = row && entity.idOf(row)
  if (kind === 'create') id = repliedId ?? id
  // A reply that names no id, or another, may be a receipt (`{ status: 'ok' }`) and not the row.
  if (!sameId(repliedId, id) || id === undefined) row = undefined

  const named = patch && Object.keys(patch)
  const unconfirmed = (named ?? []).filter(
    (field) => !(row && field in row) && (!before || field in before),
  )
  const assumed = !!patch && (!row || unconfirmed.length > 0)
  const sent = Object.fromEntries(unconfirmed.map((field) => [field, patch![field]]))
  const after = assumed ? { ...sent, ...row } : row
  return {
    kind,
    id,
    before:
      before ??
      (kind === 'upsert' && entity.softDelete && row ? asDeleted(entity, row) : undefined),
    after,
    named,
    assumed,
    own: true,
    whole: !!row && !assumed && isWhole(tracker, entity, row, before, named),
  }
}

/** Whether a reply has all that `get` gives, judged by the schema and by the rows seen so far. */
function isWhole(
  tracker: Tracker,
  entity: Entity,
  row: Row,
  before?: Row,
  named: string[] = [],
): boolean {
  const { schema, idField, version, embeds } = entity
  const has = (field: string): boolean => field in row
  const echoes = Object.keys(row).every((field) => [idField, version, ...named].includes(field))
  if (!embeds.every(({ key }) => has(key)) || (echoes && !before)) return false
  if (![...Object.keys({ ...before }), ...(tracker.usualFields.get(entity.name) ?? [])].every(has))
    return false
  try {
    // A row that has been through the schema's transforms may pass only in the form that it came in.
    return !schema || !!(parseNow(schema, row) ?? parseNow(schema, JSON.parse(JSON.stringify(row))))
  } catch {
    return false
  }
}
