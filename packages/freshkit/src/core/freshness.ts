import { toMilliseconds, type Duration } from './duration.ts'

/** How old data may be, and who may keep it. A plain object: spread one to make another. */
export interface Freshness {
  /** How long data is served without asking again. Default: 1m. */
  staleTime?: Duration
  /** How long the hooks keep unused data. Default: the larger of 5m and twice `staleTime`. */
  gcTime?: Duration
  /** How long past `staleTime` data may be served while it is refreshed. Default: 30s. */
  staleWhileRevalidate?: Duration
  /** Default: `'swr'`. */
  consistency?: 'swr' | 'eventual' | 'strong'
  /** `'public'` allows shared caches; `'none'` allows no cache. Default: `'private'`. */
  visibility?: 'private' | 'public' | 'none'
  /** `'time-only'` opts out of invalidation. Default: `'on-write'`. */
  invalidate?: 'on-write' | 'time-only'
  /** A time of its own for the server cache. */
  server?: { staleTime?: Duration }
  /** Times of their own for browsers and proxies. */
  http?: { maxAge?: Duration; sMaxAge?: Duration }
}

/** A freshness with its defaults filled in and every duration in milliseconds. */
export interface Policy extends Required<Freshness> {
  staleTime: number
  gcTime: number
  staleWhileRevalidate: number
  server: { staleTime?: number }
  http: { maxAge?: number; sMaxAge?: number }
}

export function toPolicy(freshness: Freshness = {}, label: string = 'freshness'): Policy {
  const time = (field: 'staleTime' | 'gcTime' | 'staleWhileRevalidate', usual: number): number =>
    toMilliseconds(freshness[field] ?? usual, `${label}.${field}`)
  const layer = (name: 'server' | 'http'): Record<string, number> =>
    Object.fromEntries(
      Object.entries<Duration | undefined>(freshness[name] ?? {}).flatMap(([field, value]) =>
        value === undefined ? [] : [[field, toMilliseconds(value, `${label}.${name}.${field}`)]],
      ),
    )
  const staleTime = time('staleTime', 6e4)
  return {
    staleTime,
    gcTime: time('gcTime', Math.max(3e5, 2 * staleTime)),
    staleWhileRevalidate: time('staleWhileRevalidate', 3e4),
    consistency: freshness.consistency ?? 'swr',
    visibility: freshness.visibility ?? 'private',
    invalidate: freshness.invalidate ?? 'on-write',
    server: layer('server'),
    http: layer('http'),
  }
}
