import { describe, expect, it } from 'vitest'
import { defineEntity, memoryRepository, type Freshness } from '../../core/index.ts'
import { cacheHeaders, restHandler, surrogateKeys } from '../index.ts'
import { get, send } from '../testing/in-process.ts'
import { createListings, everyOperation, listing, loft } from '../testing/listing.ts'

const serveAll = () =>
  restHandler(listing, createListings(), { operations: everyOperation, surrogateKeyHeader: 'xkey' })

const members = (list: string | null | undefined) => JSON.parse(`[${list ?? ''}]`) as string[]

describe('Cache-Control', () => {
  it.each<[Freshness, string]>([
    [{}, 'private, max-age=300, stale-while-revalidate=30'],
    [{ consistency: 'eventual' }, 'private, max-age=300'],
    [{ consistency: 'strong' }, 'private, no-cache'],
    [{ visibility: 'none' }, 'no-store'],
    [
      { visibility: 'public', http: { maxAge: 0, sMaxAge: '1h' } },
      'public, max-age=0, s-maxage=3600, stale-while-revalidate=30',
    ],
  ])('for %j is the same from the handler and for a hand-written route', async (own, control) => {
    const note = defineEntity({ name: 'note', freshness: { staleTime: '5m', ...own } })
    const response = await restHandler(note, memoryRepository(note))(get('/notes'))
    expect(response.headers.get('cache-control')).toBe(control)
    expect(cacheHeaders(note, get('/'))['Cache-Control']).toBe(control)
  })

  it.each(['authorization', 'cookie', 'x-api-key'])('is never public with %s', (name) => {
    const note = defineEntity({
      name: 'note',
      freshness: { visibility: 'public', http: { sMaxAge: '1h' } },
    })
    const options = { credentialHeaders: ['X-Api-Key'], surrogateKeyHeader: 'xkey' }
    for (const request of [get('/', { [name]: 'ann' }), { headers: { [name]: 'ann' } }]) {
      const headers = cacheHeaders(note, request, options)
      expect(headers['Cache-Control']).toBe('private, max-age=60, stale-while-revalidate=30')
      expect(headers.Vary).toBe('Authorization, Cookie, X-Api-Key')
      expect(headers).not.toHaveProperty('xkey')
    }
  })

  it.each([
    [{ 'Set-Cookie': 'sid=1' }, 'private, max-age=300, stale-while-revalidate=30'],
    [
      { 'Set-Cookie': 'sid=1', 'Cache-Control': 'public' },
      'private, max-age=300, stale-while-revalidate=30',
    ],
    [{ 'Cache-Control': 'no-store' }, 'no-store'],
  ])('with %j set by the user is %s', async (own, control) => {
    const handler = restHandler(listing, (_, headers) => {
      for (const [name, value] of Object.entries({ ...own, Vary: 'Accept-Language' }))
        headers.set(name, value)
      return createListings()
    })
    const { headers } = await handler(get('/listings'))
    expect(headers.get('cache-control')).toBe(control)
    expect(headers.get('vary')).toBe('Accept-Language, Authorization, Cookie')
  })

  it("follows a declared query's own freshness", async () => {
    const { headers } = await serveAll()(get('/listings/-/cheapest?below=1'))
    expect(headers.get('cache-control')).toMatch(/max-age=60,/)
  })

  it('is no-store for a write and for an error', async () => {
    const { headers } = await serveAll()(send('PATCH', '/listings/1', {}))
    expect(headers.get('cache-control')).toBe('no-store')
    expect(cacheHeaders(listing, get('/'), { status: 404 })).toEqual({
      'Cache-Control': 'no-store',
    })
  })
})

describe('If-None-Match', () => {
  it.each(['TAG', 'W/TAG', '"a,b", W/"c", TAG', '*'])(
    'of %s gives a 304 with the caching headers',
    async (form) => {
      const handler = serveAll()
      const first = await handler(get('/listings'))
      const condition = { 'if-none-match': form.replace('TAG', first.headers.get('etag')!) }
      for (const method of ['GET', 'HEAD']) {
        const again = await handler(get('/listings', condition, method))
        expect([again.status, again.body]).toEqual([304, null])
        for (const name of ['etag', 'cache-control', 'vary', 'age', 'cache-groups', 'xkey']) {
          expect(again.headers.get(name)).toBe(first.headers.get(name) ?? 'missing')
        }
      }
    },
  )

  it('gives the new data after a write, and never hides a missing row', async () => {
    const handler = serveAll()
    const etag = (await handler(get('/listings'))).headers.get('etag')!
    await handler(send('PATCH', '/listings/1', { title: 'New' }))
    expect((await handler(get('/listings', { 'if-none-match': etag }))).status).toBe(200)
    expect((await handler(get('/listings/9', { 'if-none-match': '*' }))).status).toBe(404)
  })
})

it.each([
  ['hit', 'freshkit; hit'],
  ['stale', 'freshkit; hit; detail=stale'],
  ['miss', 'freshkit; fwd=miss'],
  ['bypass', 'freshkit; fwd=bypass'],
] as const)('Cache-Status for a %s is %s', async (cache, status) => {
  const handler = restHandler(listing, { get: async (_, ctx) => (ctx?.report?.({ cache }), loft) })
  expect((await handler(get('/listings/1'))).headers.get('cache-status')).toBe(status)
})

describe('Cache-Groups', () => {
  const manyIds = Array.from({ length: 50 }, (_, id) => `id=${id}`).join('&')
  const reads = [
    '/1',
    '/2',
    '',
    '/-/count',
    '/-/page',
    '/-/getBy?slug=loft',
    '/-/cheapest?below=100',
  ]
  reads.push('/-/getMany?id=1&id=4', `/-/getMany?${manyIds}`)

  it.each([
    send('PATCH', '/listings/1', { slug: 'moved', price: 500 }),
    send('POST', '/listings', { ...loft, slug: 'new' }),
    send('DELETE', '/listings/1'),
    send('POST', '/listings/2/discount', { by: 5 }),
    send('POST', '/listings/-/deleteMany', { ids: [1, 2] }),
    send('POST', '/listings/-/deleteMany', { ids: Array.from({ length: 50 }, (_, id) => id) }),
  ])('of every read that $method $url alters are invalidated by it', async (write) => {
    const handler = serveAll()
    const readAll = () => Promise.all(reads.map((path) => handler(get(`/listings${path}`))))
    const before = await readAll()
    const invalidated = members((await handler(write)).headers.get('cache-group-invalidation'))
    const after = await readAll()
    const altered = before.filter(
      ({ headers }, at) => headers.get('etag') !== after[at]!.headers.get('etag'),
    )
    expect(altered.length).toBeGreaterThan(2)
    for (const { headers } of altered) {
      const groups = members(headers.get('cache-groups'))
      expect(groups.filter((group) => invalidated.includes(group))).not.toEqual([])
      expect(groups.length).toBeLessThanOrEqual(32)
      expect(headers.get('xkey')).toBe(groups.join(' '))
    }
  })

  it('of another row are left alone', async () => {
    const handler = serveAll()
    const other = members((await handler(get('/listings/2'))).headers.get('cache-groups'))
    const { headers } = await handler(send('PATCH', '/listings/1', {}))
    const invalidated = members(headers.get('cache-group-invalidation'))
    expect(other.filter((group) => invalidated.includes(group))).toEqual([])
  })

  it('name a row by its own id, however the URL spelled it', async () => {
    const note = defineEntity({ name: 'note' })
    const { headers } = await restHandler(note, { get: async () => ({ id: 7 }) })(get('/notes/07'))
    expect(members(headers.get('cache-groups'))).toContain(surrogateKeys(['note:row:7'])[0])
  })

  it('still reach the row where a normalize throws', () => {
    const user = defineEntity({
      name: 'user',
      lookups: { site: { normalize: (site) => new URL(`${site as string}`).href } },
    })
    const change = { kind: 'update' as const, id: 1, after: { site: 'not a URL' } }
    const groups = cacheHeaders(user, send('PATCH', '/'), { change })['Cache-Group-Invalidation']
    expect(groups).toContain(`"${surrogateKeys(['user:row:1'])[0]}"`)
  })

  it('reach the rows that a write touches', () => {
    const review = defineEntity({
      name: 'review',
      touches: { listing: (row) => row.listingId as number },
    })
    const change = { kind: 'create' as const, after: { id: 1, listingId: 7 } }
    const headers = cacheHeaders(review, send('POST', '/'), { change })
    expect(members(headers['Cache-Group-Invalidation'])).toContain(
      surrogateKeys(['listing:row:7'])[0],
    )
  })

  it('are absent from a read that opts out of invalidation', () => {
    const hit = defineEntity({ name: 'hit', freshness: { invalidate: 'time-only' } })
    expect(cacheHeaders(hit, get('/'))).not.toHaveProperty('Cache-Groups')
  })

  it("hold none of a user's text, and at most 32 characters", () => {
    const tags = [
      'user:by:email:"ann@example.com"',
      'user:row:ann"\r\nX: é',
      `${'long'.repeat(20)}:any`,
    ]
    const keys = surrogateKeys(tags)
    expect(new Set(keys).size).toBe(3)
    for (const key of keys) expect(key).toMatch(/^(?!.*ann)[\w.]{1,32}$/)
  })
})
