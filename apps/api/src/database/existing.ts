import { NotFoundError } from 'freshkit'

/** The row that a write names, or a 404. */
export function existing<Row>(row: Row | null, entity: string, id: string | number): Row {
  if (!row) throw new NotFoundError(`No ${entity} has id ${id}`)
  return row
}
