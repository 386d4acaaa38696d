import { expect, it, onTestFinished, vi } from 'vitest'

/** The library as one layer of a bundler loads it, with module state of its own. */
async function loadCopy() {
  vi.resetModules()
  return { ...(await import('../core/index.ts')), ...(await import('./index.ts')) }
}

const first = await loadCopy()
const second = await loadCopy()

function setUp() {
  const cache = first.createCache()
  onTestFinished(() => cache.close())
  const note = first.defineEntity({
    name: 'note',
    schema: first.typeOf<{ id: number; text: string }>(),
  })
  const table = first.memoryRepository(note, [{ id: 7, text: 'old' }])
  return { cache, note, table, options: { cache, scope: 'shared' } as const }
}

it('one copy wraps a repository with the cache of the other, which can peek at it', async () => {
  const { cache, note, table, options } = setUp()
  const notes = second.cached(note, table, options)
  await notes.get(7)
  expect(await cache.peek(notes).get(7)).toEqual({ id: 7, text: 'old' })
  await notes.update(7, { text: 'new' })
  expect(await notes.get(7)).toEqual({ id: 7, text: 'new' })
})

it('a reply that one copy will not have cached is returned as it is by the other', async () => {
  const { note, table, options } = setUp()
  const getMany = (ids: string[]) => table.getMany(ids.map(Number))
  const notes = second.cached(note, { getMany }, options)
  expect(await notes.getMany(['07'])).toEqual([{ id: 7, text: 'old' }])
})

it('a relation leads to an entity that the other copy declared', async () => {
  const { cache } = setUp()
  second.defineEntity({ name: 'author' })
  const book = first.defineEntity({
    name: 'book',
    schema: first.typeOf<{ id: number; authorId: number }>(),
    touches: { author: (row) => row.authorId },
  })
  const tags: string[] = []
  cache.subscribe((event) => tags.push(...event.tags))
  await cache.applyChange(book, { kind: 'create', id: 1, after: { id: 1, authorId: 3 } })
  expect(tags).toContain('author:row:3')
})

it("one copy's handler hides the URL in an error of the other's client", async () => {
  const { note } = setUp()
  const { restRepository } = await import('../rest/index.ts')
  vi.resetModules()
  const { restHandler } = await import('../rest/index.ts')
  const fetch = async () => Response.json({ detail: 'Not yours' }, { status: 403 })
  const upstream = restRepository(note, { baseUrl: 'http://inner.test', fetch })
  const response = await restHandler(note, upstream)(new Request('http://app.test/notes/7'))
  expect(await response.json()).toMatchObject({ status: 403, detail: 'Not yours' })
})

it('a write touches the entity that its cache was given, whatever has that name since', async () => {
  const { options } = setUp()
  const order = first.defineEntity({ name: 'order', touches: { buyer: (row) => row.buyerId } })
  const buyer = first.defineEntity({ name: 'buyer', queries: { top: {} } })
  second.defineEntity({ name: 'buyer' })
  let sold = 0
  const buyers = first.cached(buyer, { top: async () => sold }, options)
  const orders = first.cached(
    order,
    { create: async (row: {}) => ({ id: ++sold, ...row }) },
    options,
  )
  expect(await buyers.top()).toBe(0)
  await orders.create({ buyerId: 1 })
  expect(await buyers.top()).toBe(1)
})

it('a read embeds the entity that its cache was given, and what that embeds', async () => {
  const { cache, options } = setUp()
  const city = first.defineEntity({ name: 'city' })
  const host = first.defineEntity({ name: 'host', embeds: { city: (row) => row.city.id } })
  const flat = first.defineEntity({ name: 'flat', embeds: { host: (row) => row.host.id } })
  second.defineEntity({ name: 'host' })
  first.cached(host, {}, options)
  const get = vi.fn(async (id: number) => ({ id, host: { id: 2, city: { id: 3 } } }))
  const flats = first.cached(flat, { get }, options)
  await flats.get(1)
  await cache.applyChange(city, { kind: 'update', id: 3 })
  await flats.get(1)
  expect(get).toHaveBeenCalledTimes(2)
})
