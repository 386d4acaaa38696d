import { onTestFinished } from 'vitest'
import { defineEntity, memoryRepository, typeOf, type Freshness } from '../../core/index.ts'
import { cached, createCache, type Cache, type CacheOptions } from '../index.ts'

export interface Product {
  id: number
  sku: string
  city: string
  price: number
  extra?: unknown
}

export const defineProduct = (freshness: Freshness = {}) =>
  defineEntity({
    name: 'product',
    schema: typeOf<Product>(),
    freshness: { staleTime: '5m', ...freshness },
    lists: { dependsOn: ['city'] },
    lookups: { sku: { normalize: (sku) => sku.toLowerCase() } },
    queries: { total: { result: typeOf<number>(), dependsOn: ['price'] } },
    commands: { discount: {} },
  })

export const PRODUCTS: Product[] = [
  { id: 1, sku: 'lamp', city: 'Lyon', price: 10 },
  { id: 2, sku: 'desk', city: 'Lyon', price: 20 },
  { id: 3, sku: 'sofa', city: 'Nice', price: 30 },
]

/** A database that lists its calls, and can hold one back after it has done its work. */
export function createShop(freshness?: Freshness, rows: Product[] = PRODUCTS) {
  const product = defineProduct(freshness)
  const table = memoryRepository(product, rows, {
    queries: { total: (all) => all.reduce((sum, row) => sum + row.price, 0) },
    commands: { discount: (row) => ({ price: row.price - 1 }) },
  })
  const calls: [method: string, ...args: unknown[]][] = []
  const holds: (() => Promise<void>)[] = []
  const watch = ([name, method]: [string, unknown]) => [
    name,
    async (...args: unknown[]) => {
      calls.push([name, ...args])
      const hold = holds.shift()
      const result = await (method as (...args: unknown[]) => Promise<unknown>)(...args)
      await hold?.()
      return result
    },
  ]
  const database = Object.fromEntries(Object.entries(table).map(watch)) as typeof table

  function holdNext() {
    const reached = deferred()
    const released = deferred()
    holds.push(() => (reached.resolve(), released.promise))
    return { reached: reached.promise, release: released.resolve, fail: released.reject }
  }

  return {
    product,
    /** The same rows, for changes that neither the cache nor `calls` sees. */
    table,
    database,
    calls,
    holdNext,
    /** The next call does its work, and then throws. */
    failNext: (error: unknown) => void holds.push(() => Promise.reject(error)),
    wrap: (cache: Cache, options: object = {}) =>
      cached(product, database, { cache, scope: 'shared', ...options }),
  }
}

export function deferred() {
  let resolve!: () => void
  let reject!: (error: unknown) => void
  const promise = new Promise<void>((...settle) => ([resolve, reject] = settle))
  return { promise, resolve, reject }
}

export function testCache(options?: CacheOptions) {
  const cache = createCache(options)
  onTestFinished(() => cache.close())
  return cache
}

/** A shop behind a memory cache. */
export function cachedShop(freshness?: Freshness, options?: object) {
  const shop = createShop(freshness)
  const cache = testCache()
  return { ...shop, cache, products: shop.wrap(cache, options) }
}
