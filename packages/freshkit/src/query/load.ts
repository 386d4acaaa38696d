import type { QueryFunctionContext } from '@tanstack/react-query'
import type { Entity } from '../core/entity.ts'
import type { Context } from '../core/repository.ts'
import { checkResult } from './check.ts'
import { noteFailure } from './retry.ts'
import { trackerOf } from './tracker.ts'

/** After this many, a load lands and is refetched: a stream of changes must not starve it. */
const MAX_RESTARTS = 2

/** How long after a change a first read of its entity asks caches to make sure. */
const RECENT = 5000

const RESTART = Symbol()

/** The body of every `queryFn`: a request, made again if a change overtakes it. */
export async function runLoad(
  entity: Entity,
  { client, queryKey, signal }: QueryFunctionContext,
  request: (ctx: Context) => Promise<unknown>,
): Promise<unknown> {
  const tracker = trackerOf(client, entity)
  const entry = tracker.entries.get(queryKey)
  const load = entry?.load
  if (!load) return request({ signal })
  // StrictMode unmounts at once and cancels; waiting a moment spares that request.
  if (entry.query.getObserversCount()) await Promise.resolve()

  for (;;) {
    if (signal.aborted) throw signal.reason
    const first = !load.more && !load.begun
    const mayRestart = first && load.restarts < MAX_RESTARTS
    if (first) Object.assign(load, { from: tracker.clock, changes: [], age: 0 })
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    signal.addEventListener('abort', abort)
    try {
      let result = await new Promise((resolve, reject) => {
        if (mayRestart) load.restart = () => (resolve(RESTART), abort())
        request({
          signal: controller.signal,
          fresh: !!entry.staleAt || Date.now() - (tracker.changedAt.get(entity.name) ?? 0) < RECENT,
          report: ({ age = 0 }) => {
            if (!controller.signal.aborted && age > load.age) load.age = age
          },
        }).then(resolve, reject)
      })
      if (result !== RESTART) {
        if (entry.load !== load) return result
        // Pages are checked together, when they land.
        if (entry.read.kind === 'infinite') return ((load.begun = true), result)
        result = checkResult(tracker, entry, load, result)
        if (entry.staleAt <= load.from || !mayRestart) return result
      }
      load.restarts++
    } catch (error) {
      noteFailure(error, client, entry.query)
      throw error
    } finally {
      load.restart = undefined
      signal.removeEventListener('abort', abort)
    }
  }
}
