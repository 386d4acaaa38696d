import type { Cache } from './cache.ts'

/**
 * Repositories that change their data after a call has returned, as write-behind does. `cached`
 * cannot see those changes, so it hands such a repository the cache to report them to.
 */
export const lateWriters: WeakMap<object, (cache: Cache) => void> = new WeakMap()
