import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest'
import { defineEntity, memoryRepository, type Context } from '../core/index.ts'
import { restRepository } from '../rest/index.ts'
import {
  barn,
  boat,
  createListings,
  everyOperation,
  listing,
  loft,
} from '../rest/testing/listing.ts'
import { mockHandlers } from './index.ts'

const baseUrl = 'http://localhost/api'
const server = setupServer()
const client = restRepository(listing, { baseUrl, operations: everyOperation })

beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

it.each([baseUrl, '/api', '/api/'])('serves every read at %s', async (at) => {
  server.use(...mockHandlers(listing, createListings(), { baseUrl: at }))
  expect(await client.get(1)).toEqual(loft)
  expect(await client.get(9)).toBeNull()
  expect(await client.getMany([3, 9, 1])).toEqual([boat, loft])
  expect(await client.getBy('slug', 'BARN')).toEqual(barn)
  expect(await client.getBy('slug', 'none')).toBeNull()
  expect(await client.list({ city: 'Lyon' })).toEqual([loft, barn])
  expect(await client.count({ city: 'Nice' })).toBe(1)
  expect(await client.page()).toEqual({ rows: [loft, barn], next: 2, total: 3 })
  expect(await client.page({}, 2)).toEqual({ rows: [boat], total: 3 })
  expect(await client.cheapest({ below: 100 })).toEqual(['loft', 'barn'])
})

it('passes on any variant', async () => {
  const get = async (_: number, ctx?: Context) => ({ ...loft, title: ctx?.variant as string })
  server.use(...mockHandlers(listing, { get }, { baseUrl }))
  expect(await client.get(1, { variant: 'fr' })).toMatchObject({ title: 'fr' })
})

it('serves every write', async () => {
  server.use(...mockHandlers(listing, createListings(), { baseUrl }))
  const hut = { slug: 'hut', title: 'Hut', city: 'Gap', price: 20 }
  expect(await client.create(hut)).toMatchObject({ ...hut, id: 4 })
  expect(await client.update(4, { title: 'Cabin' })).toMatchObject({ title: 'Cabin', revision: 2 })
  expect(await client.discount(4, { by: 5 })).toMatchObject({ price: 15 })
  await client.delete(4)
  await client.deleteMany([1, 2])
  expect(await client.count({ deleted: true })).toBe(3)
  expect(await client.restore(1)).toMatchObject({ id: 1, deletedAt: null })
  await client.forceDelete(2)
  expect(await client.list({ deleted: true })).toMatchObject([{ id: 4 }])
})

it('serves writes for an entity that declares no inputs', async () => {
  const note = defineEntity({ name: 'note' })
  server.use(...mockHandlers(note, memoryRepository(note), { baseUrl }))
  const notes = restRepository(note, { baseUrl })
  const created = await notes.create({ text: 'Hello' })
  expect(await notes.list()).toEqual([created])
})

it('leaves other paths and hosts to later handlers', async () => {
  server.use(
    ...mockHandlers(listing, createListings(), { baseUrl }),
    http.get('*', () => HttpResponse.json('other')),
  )
  for (const url of [
    `${baseUrl}/listings/1/photos`,
    `${baseUrl}/listings2`,
    'http://127.0.0.1/api/listings',
  ]) {
    expect(await (await fetch(url)).json()).toBe('other')
  }
})

it('asks for the delay of each request, and serves nothing until it is over', async () => {
  const listings = createListings()
  const get = vi.spyOn(listings, 'get')
  const delay = vi.fn(() => 'forever' as const)
  server.use(...mockHandlers(listing, listings, { baseUrl, delay }))
  const controller = new AbortController()
  const pending = client.get(1, { signal: controller.signal })
  await vi.waitFor(() => expect(delay).toHaveBeenCalledOnce())
  controller.abort()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
  expect(get).not.toHaveBeenCalled()
})

it('tells the repository which reads follow a change', async () => {
  const seen: unknown[] = []
  const list = async (_: unknown, ctx?: Context) => (seen.push(ctx?.fresh), [])
  server.use(...mockHandlers(listing, { list }, { baseUrl }))
  await client.list({})
  await client.list({}, { fresh: true })
  expect(seen).toEqual([undefined, true])
})
