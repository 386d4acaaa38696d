import type { Id } from '../../core/entity.ts'
import { must } from '../../server/settings.ts'

/** The caller's scope, by the `scope` option. Like `cached`, it takes `''` and `NaN` for none. */
export function scopeFrom(scope: () => unknown, label: string): Id | undefined {
  const name = scope()
  if (name == null || name === '' || Number.isNaN(name)) return undefined
  // An object or a promise would print the same for every user.
  const isId = typeof name === 'string' || Number.isFinite(name)
  must(isId, `${label}: what scope returns`, 'a string, a number or nothing')
  return name as Id
}

/** The items of each scope, in their order. */
export function byScope<T>(items: readonly T[], scopeOf: (item: T) => Id | undefined): T[][] {
  const groups = new Map<Id | undefined, T[]>()
  for (const item of items) {
    const scope = scopeOf(item)
    if (!groups.get(scope)?.push(item)) groups.set(scope, [item])
  }
  return [...groups.values()]
}
