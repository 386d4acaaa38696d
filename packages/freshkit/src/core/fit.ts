import { kindOf } from './canonical.ts'
import type { Row } from './entity.ts'
import { mapValues } from './map-values.ts'

// A write's reply often has a relation that it did not load as an id, `{ id }`, `null` or `[]`. A
// patch may have part of a nested object, or text for a date. Components must not be handed those.

/** Rows may point back at themselves. */
const MAX_DEPTH = 4

/**
 * What a cached value becomes: `given` itself where it can stand in for `held`, and otherwise
 * `held` with as much of `given` as can.
 *
 * @param named The write set this field, so emptying it is meant.
 * @param typed `given` has not been through the server.
 */
export function fit(
  held: unknown,
  given: unknown,
  named?: boolean,
  typed?: boolean,
  depth: number = 0,
): unknown {
  if (held == null || depth > MAX_DEPTH) return given
  const inner = (a: unknown, b: unknown): unknown => fit(a, b, named, typed, depth + 1)
  const kind = kindOf(held)
  const [sample] = [held].flat()
  const items = [given ?? []].flat()
  if (!items.length) return named || kindOf(sample) !== 'Object' ? given : held
  if (kind !== kindOf(given)) return typed || typeof held === 'object' ? held : given
  if (kind === 'Array') return items.some((item) => inner(sample, item) === item) ? given : held
  const [old, next] = [held, given] as [Row, Row]
  if (kind !== 'Object' || old.toJSON) return given
  const parts = mapValues(old, (part, key) =>
    next[key] === undefined ? part : inner(part, next[key]),
  )
  if (Object.keys(parts).every((key) => Object.is(parts[key], next[key]))) return given
  return (next.id ?? old.id) === old.id ? withValues(old, { ...next, ...parts }) : held
}

/** Whether `given` is there, and can stand in for `held`. */
export const fits = (held: unknown, given: unknown, named?: boolean): boolean =>
  given !== undefined && Object.is(fit(held, given, named), given)

/** A copy with these values, of the same class. */
export function withValues(row: Row, values: Row): Row {
  return Object.setPrototypeOf({ ...row, ...values }, Object.getPrototypeOf(row) as object) as Row
}
