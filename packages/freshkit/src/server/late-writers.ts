import type { Cache } from './cache.ts'
import { processWideMap } from './process-wide.ts'

interface LateWriter {
  /** The repository that it wraps. */
  repository: object
  /** Its methods that are no writes, or that report their own changes. */
  controls: readonly string[]
  /** Whether it keeps the writes of each tenant apart. */
  isScoped: boolean
  reportTo(cache: Cache): void
}

/**
 * Repositories that change their data after a call has returned, as write-behind does. `cached`
 * cannot see those changes, so it hands such a repository the cache to report them to.
 */
export const lateWriters: WeakMap<object, LateWriter> = processWideMap('lateWriters')

/** What `cached` has made with a function as its `scope`. No late writer may wrap one. */
export const scopedCaches: WeakMap<object, true> = processWideMap('scopedCaches')
