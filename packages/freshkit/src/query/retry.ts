import type { Query, QueryClient } from '@tanstack/react-query'
import { refusalStatus } from '../core/refusal.ts'

export type Retry = boolean | number | ((failures: number, error: Error) => boolean)

/** `retry` is told the error and nothing else, so the error leads back to the client's defaults. */
const failures = new WeakMap<object, { setting?: Retry; observed: boolean }>()

export function noteFailure(error: unknown, client: QueryClient, query: Query): void {
  failures.set(Object(error) as object, {
    setting: client.defaultQueryOptions({ queryKey: query.queryKey }).retry,
    observed: query.getObserversCount() > 0,
  })
}

/** Follows a `retry` setting, but never repeats what was refused for good. */
export function mayRetry(setting: Retry, count: number, error: Error): boolean {
  if (![undefined, 408, 429].includes(refusalStatus(error))) return false
  if (typeof setting === 'function') return setting(count, error)
  return setting === true || count < Number(setting)
}

/** TanStack's own default is three retries for a component in a browser, and none otherwise. */
export function retryRead(count: number, error: Error, own?: Retry, inHook?: boolean): boolean {
  if (typeof own === 'function') return own(count, error)
  const { setting, observed = true } = failures.get(error) ?? {}
  const usual = (inHook || observed) && typeof window !== 'undefined' ? 3 : 0
  return mayRetry(own ?? setting ?? usual, count, error)
}
