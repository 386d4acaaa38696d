import type { QueryClient } from '@tanstack/react-query'
import { RepositoryError } from '../core/errors.ts'
import { confirm, EMPTY } from './entries.ts'
import { endLoad } from './follow-cache.ts'
import { inOneRender, whenOnline } from './managers.ts'
import { stopWaiting } from './refetch.ts'
import type { Tracker } from './state.ts'
import { trackerOf } from './tracker.ts'

/**
 * Forgets every query and mutation of the client, hand-written ones too, and refetches what is on
 * screen. Call it at sign-in and sign-out, after the credentials have changed. Unsettled writes
 * are rejected, and those that were waiting are never sent.
 *
 * @example
 * await signOut()
 * await clearUserData(queryClient)
 */
export function clearUserData(queryClient: QueryClient): Promise<void> {
  const tracker = trackerOf(queryClient)
  return inOneRender(() => {
    clearMutations(tracker)
    clearQueries(tracker)
    for (const listener of tracker.clearListeners) listener()
    return queryClient.refetchQueries({ type: 'active' })
  })
}

function clearMutations(tracker: Tracker): void {
  // A refusal, so that nothing retries it.
  const error = new RepositoryError('The user changed before this write settled', { status: 401 })
  tracker.user.abort(error)
  tracker.user = new AbortController()
  for (const write of tracker.writes) write.finish()
  tracker.writes.clear()
  tracker.written.clear()
  const cache = tracker.client.getMutationCache()
  for (const mutation of cache.getAll()) {
    tracker.mutationObservers.get(mutation)?.reset()
    // No callback is left to put a late reply, or a rollback's snapshot, back in the cache.
    mutation.setOptions({ mutationFn: () => Promise.reject(error) })
    if (mutation.state.isPaused) {
      Promise.resolve(whenOnline())
        .then(() => mutation.continue())
        .catch(() => {})
    }
  }
  cache.clear()
}

function clearQueries(tracker: Tracker): void {
  const cache = tracker.client.getQueryCache()
  // `clear()` would leave mounted components their data, and `reset()` would restore initial data.
  for (const query of cache.getAll()) {
    const entry = tracker.entries.get(query.queryKey)
    const blank = { ...EMPTY, data: undefined, fetchStatus: 'idle', isInvalidated: false } as const
    void query.cancel({ silent: true })
    Object.assign(query.resetState, blank)

    if (entry) {
      endLoad(tracker, entry)
      stopWaiting(entry)
      entry.staleAt = 0
      confirm(tracker, entry, undefined, blank)
    } else query.setState(blank)
    if (!query.getObserversCount()) cache.remove(query)
  }
  // An observer remembers its placeholder, which may be the former user's previous page.
  for (const observer of cache.getAll().flatMap((query) => query.observers)) {
    if (observer.getCurrentResult().isPlaceholderData) {
      observer.setOptions({ ...observer.options, placeholderData: undefined })
    }
  }
}
