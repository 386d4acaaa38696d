import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import manifest from '../packages/freshkit/package.json' with { type: 'json' }

// Whatever is listed here is kept for good. A name may be added; none may change or go.
const EXPORTS = {
  '.': {
    values: [
      'NotFoundError',
      'RepositoryError',
      'ValidationError',
      'VersionConflictError',
      'cacheControl',
      'defineEntity',
      'memoryRepository',
      'presets',
      'toMilliseconds',
      'typeOf',
    ],
    types: [
      'Change',
      'Context',
      'Cursor',
      'Duration',
      'Entity',
      'Freshness',
      'Id',
      'Keys',
      'MemoryRepository',
      'Page',
      'Repository',
      'inferRow',
    ],
  },
  './query': { values: ['applyChange', 'clearUserData', 'createQueries'], types: ['Queries'] },
  './react': { values: ['createQueryHooks', 'useLiveChanges'], types: ['QueryHooks'] },
  './rest': {
    values: [
      'cacheHeaders',
      'changeFeed',
      'combineHandlers',
      'requestContext',
      'restHandler',
      'restRepository',
      'surrogateKeys',
    ],
    types: ['ChangeFeed', 'RestHandler', 'RestRepository'],
  },
  './msw': { values: ['mockHandlers'], types: [] },
  './server': {
    values: ['cached', 'createCache', 'memoryStore'],
    types: [
      'Cache',
      'CacheEvent',
      'CacheOptions',
      'CacheStats',
      'CachedOptions',
      'ChangeEvent',
      'Store',
    ],
  },
  './redis': {
    values: ['redisRelay', 'redisStore', 'writeBehind'],
    types: ['FlushContext', 'RedisStoreOptions', 'WriteBehind'],
  },
  './node': { values: ['toNodeHandler'], types: [] },
  './nest': { values: ['CacheHeaders', 'CacheHeadersInterceptor'], types: [] },
  './devtools': { values: ['FreshnessPanel'], types: [] },
}

it('has these entry points', () => {
  expect(Object.keys(manifest.exports)).toEqual([...Object.keys(EXPORTS), './package.json'])
})

it.for(Object.entries(EXPORTS))('%s exports these names', async ([entry, { values, types }]) => {
  const file = new URL(`../packages/freshkit/${manifest.exports[entry].source}`, import.meta.url)
  expect(Object.keys(await import(file.pathname)).sort()).toEqual(values)

  const source = readFileSync(file, 'utf8')
  expect(source).not.toMatch(/export (type )?\*/)
  const listed = [...source.matchAll(/\{([^}]*)\}/g)].flatMap(([, names]) => names!.match(/\w+/g)!)
  expect(listed.filter((name) => name !== 'type' && !values.includes(name)).sort()).toEqual(types)
})
