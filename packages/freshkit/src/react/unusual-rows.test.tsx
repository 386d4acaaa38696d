import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineEntity, presets } from '../core/index.ts'
import { applyChange } from '../query/index.ts'
import { createScene, DECLARED, ids, ROWS, settle } from './testing/scene.tsx'

const LYON = { city: 'Lyon' }
const OSLO = { city: 'Oslo' }

describe('a declared function that fails', () => {
  it('does not fail a write whose row normalize throws on', async () => {
    const { hooks, mount } = createScene({
      entity: { lookups: { slug: { normalize: (slug) => slug.toLowerCase() } } },
      methods: () => ({
        getBy: async () => ROWS[0],
        update: async (_, patch) => ({ ...ROWS[0], ...patch }),
      }),
    })
    const row = await mount(() => hooks.useGetListing(1))
    const found = await mount(() => hooks.useGetListingBySlug('home-1'))
    const update = await mount(() => hooks.useUpdateListing())
    expect((await update.write({ id: 1, patch: { slug: 7 } })).error).toBeUndefined()
    expect([row.now.data.slug, found.now.data]).toEqual([7, null])
  })

  it.for([
    ['throws', () => JSON.parse('')],
    ['gives no answer', () => undefined],
  ])('rules no list out where matches %s', async ([, matches]) => {
    const { hooks, mount } = createScene({
      entity: { lists: { ...DECLARED, matches } },
      methods: (server) => ({
        list: async () => (await server.getMany([1, 3, 4])).filter((row) => row.city === 'Oslo'),
      }),
    })
    await mount(() => hooks.useGetListing(1))
    const oslo = await mount(() => hooks.useListListings(OSLO))
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: OSLO })
    expect(ids(oslo.now.data)).toEqual([1, 3, 4])
  })
})

describe('a reply', () => {
  it('does not blank a relation that it has as undefined', async () => {
    const host = { name: 'Ada' }
    const { hooks, mount } = createScene({
      methods: (server) => ({
        get: async (id) => ({ ...(await server.get(id)), host }),
        update: async (id, patch) => ({ ...(await server.update(id, patch)), host: undefined }),
      }),
    })
    const row = await mount(() => hooks.useGetListing(1))
    const update = await mount(() => hooks.useUpdateListing())
    await update.write({ id: 1, patch: { title: 'New' } })
    await update.write({ id: 2, patch: { title: 'New' } })
    const other = await mount(() => hooks.useGetListing(2))
    expect([row.now.data.title, other.now.data.title]).toEqual(['New', 'New'])
    for (const seen of [...row.seen, ...other.seen].filter(Boolean)) expect(seen.host).toEqual(host)
  })

  it('costs no read for a field that is undefined before and after', async () => {
    const row = { id: 1, title: 'Old', note: undefined }
    const { hooks, mount, taken } = createScene({
      methods: () => ({ get: async () => row, update: async (_, patch) => ({ ...row, ...patch }) }),
    })
    await mount(() => hooks.useGetListing(1))
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
    expect(taken()).toEqual(['get 1', 'update 1 {title:New}'])
  })

  it("that only echoes the patch is not taken for the row, though it has a summary's fields", async () => {
    const { hooks, mount } = createScene({
      entity: { lists: { schema: z.object({ id: z.number(), title: z.string() }) } },
      methods: (server) => ({
        list: async () => (await server.list({})).map(({ id, title }) => ({ id, title })),
        update: async (id, patch) => (await server.update(id, patch), { id, ...patch }),
      }),
    })
    await mount(() => hooks.useListListings())
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
    const row = await mount(() => hooks.useGetListing(1))
    expect(row.now.data).toEqual({ ...ROWS[0], title: 'New' })
  })
})

it('patches instances of a class with dates and a computed id, with no read', async () => {
  class Stay {
    house = 'a'
    night = 1
    title = 'Old'
    from = new Date(0)
    get label() {
      return `${this.title}!`
    }
  }
  const { hooks, mount, taken } = createScene({
    entity: { id: (row) => `${row.house}/${row.night}`, lists: { dependsOn: ['from'] } },
    rows: [],
    methods: () => ({
      list: async () => [new Stay()],
      update: async (_, patch) => Object.assign(new Stay(), patch),
    }),
  })
  const list = await mount(() => hooks.useListListings())
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  taken()
  await update.write({ id: 'a/1', patch: { title: 'New' } })
  expect([list.now.data[0].label, taken().length]).toEqual(['New!', 1])
  await update.write({ id: 'a/1', patch: { from: new Date(1) } })
  expect(taken().at(-1)).toBe('list {}')
})

it('does not judge a move by the old copy in a time-only read', async () => {
  const { hooks, mount, server } = createScene({
    entity: {
      lists: { ...DECLARED, freshness: presets.search },
      counts: { freshness: { invalidate: 'on-write' } },
      commands: { relocate: {} },
    },
    methods: (memory) => ({ relocate: (id) => memory.update(id, OSLO).then(() => {}) }),
  })
  await mount(() => hooks.useListListings(LYON))
  const count = await mount(() => hooks.useCountListings(OSLO))
  await (await mount(() => hooks.useRelocateListing())).write(1)
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { city: 'Riga' } })
  expect(count.now.data).toBe(await server.count(OSLO))
})

it('reads a null row in a change, as JSON brings it, as no row', async () => {
  const { hooks, mount, server, client } = createScene({ entity: { lists: DECLARED } })
  const row = await mount(() => hooks.useGetListing(1))
  const review = defineEntity({ name: 'review', touches: { listing: (row: any) => row.listingId } })
  await server.update(1, { title: 'Unreviewed' })
  const change: any = { kind: 'update', id: 1, before: null, after: { id: 1, listingId: 5 } }
  void applyChange(client, review, change)
  await settle()
  expect(row.now.data.title).toBe('Unreviewed')
})

it('drops the copy of a disabled query after a write that says nothing of the row', async () => {
  const { hooks, mount } = createScene({
    entity: { commands: { publish: {} } },
    methods: () => ({ publish: async () => {} }),
  })
  const row = await mount((enabled) => hooks.useGetListing(1, { enabled }), true)
  row.rerender(false)
  await (await mount(() => hooks.usePublishListing())).write(1)
  expect(row.now.data).toBeUndefined()
})

it("follows the client's `retry` where a repository rejects with text", async () => {
  const { hooks, mount } = createScene({ methods: () => ({ get: () => Promise.reject('down') }) })
  expect((await mount(() => hooks.useGetListing(1))).now.error).toBe('down')
})
