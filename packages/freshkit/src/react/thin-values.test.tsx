import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { applyChange } from '../query/index.ts'
import { createScene, DECLARED, ids, ROWS, settle } from './testing/scene.tsx'

const ADA = { id: 2, name: 'Ada' }

/** A server with one row, whose update merges the patch and replies as told. */
function oneRow(fields, reply, entity = {}, merge = (_row, patch) => patch) {
  let row = { id: 1, title: 'Old', ...fields }
  const update = async (_id, patch) => {
    row = { ...row, ...merge(row, patch) }
    return reply(row)
  }
  return createScene({ entity, methods: () => ({ get: async () => row, update }) })
}

describe.for([
  ['a reference', { host: ADA }, { host: { id: 2 } }],
  ['an id', { host: ADA }, { host: 2 }],
  ['null', { host: ADA }, { host: null }],
  ['no rows', { guests: [ADA] }, { guests: [] }],
  ['ids', { guests: [ADA] }, { guests: [2] }],
  ['references', { guests: [ADA] }, { guests: [{ id: 2 }] }],
  ['a row without its own', { host: { ...ADA, home: ADA } }, { host: { ...ADA, home: null } }],
] as const)('a reply with %s for a relation that it did not load', ([, loaded, thin]) => {
  it('truncates no cached row', async () => {
    const { hooks, mount, taken } = oneRow(loaded, (row) => ({ ...row, ...thin }))
    const row = await mount(() => hooks.useGetListing(1))
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
    for (const seen of row.seen.filter(Boolean)) expect(seen).toMatchObject(loaded)
    expect([row.now.data.title, taken().at(-1)]).toEqual(['New', 'get 1'])
  })

  it('does not fill the query of a row that was never read', async () => {
    const { hooks, mount } = createScene({
      methods: (server) => ({
        get: async (id) => ({ ...(await server.get(id)), ...loaded }),
        update: async (id, patch) => ({ ...(await server.update(id, patch)), ...thin }),
      }),
    })
    await mount(() => hooks.useGetListing(1))
    await (await mount(() => hooks.useUpdateListing())).write({ id: 2, patch: { title: 'New' } })
    const other = await mount(() => hooks.useGetListing(2))
    expect(other.seen.filter(Boolean)).toEqual([{ ...ROWS[1], title: 'New', ...loaded }])
  })
})

it('costs no read where `embeds` shows that the unloaded relation is the same', async () => {
  const { hooks, mount, taken } = oneRow({ host: ADA }, (row) => ({ ...row, host: { id: 2 } }), {
    embeds: { host: (row) => row.host.id },
  })
  const row = await mount(() => hooks.useGetListing(1))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
  expect([row.now.data, taken().length]).toEqual([{ id: 1, title: 'New', host: ADA }, 2])
})

it.for(['id', '_id'])("never gives a new host the former one's name, by %s", async (key) => {
  const { hooks, mount } = oneRow(
    { host: { [key]: 2, name: 'Ada' } },
    (row) => ({ ...row, host: { [key]: 3 } }),
    {},
    () => ({ host: { [key]: 3, name: 'Bo' } }),
  )
  const row = await mount(() => hooks.useGetListing(1))
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  await update.write({ id: 1, patch: { host: { [key]: 3 } } })
  const hosts = row.seen.filter(Boolean).map(({ host }) => `${host[key]} ${host.name}`)
  expect([...new Set(hosts)]).toEqual(['2 Ada', '3 Bo'])
})

it('does not ask `matches` about a relation that the reply did not load', async () => {
  const withHost = (row) => ({ ...row, host: { id: row.price } })
  const { hooks, mount } = createScene({
    entity: { lists: { dependsOn: ['host'], matches: (row, { price }) => row.host.id === price } },
    memory: { filter: (row, { price }) => row.price === price, present: withHost },
    methods: (server) => ({
      update: async (id, patch) => ({ ...(await server.update(id, patch)), host: patch.price }),
    }),
  })
  await mount(() => hooks.useGetListing(1))
  const list = await mount(() => hooks.useListListings({ price: 20 }))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { price: 20 } })
  expect(ids(list.now.data)).toEqual([1, 2])
})

it.for([
  ['clears an object', { host: ADA }, { host: null }],
  ['empties an array', { guests: [ADA] }, { guests: [] }],
  ['adds an item of another shape', { blocks: [ADA] }, { blocks: [{ id: 5, text: 'Hi' }, ADA] }],
  [
    'removes the fullest item',
    { pics: [{ url: 'a', alt: 'A' }, { url: 'b' }] },
    { pics: [{ url: 'b' }] },
  ],
  ['removes the fullest row', { guests: [{ ...ADA, id: 1, age: 9 }, ADA] }, { guests: [ADA] }],
  ['removes a key', { reactions: { up: 1, heart: 1 } }, { reactions: { up: 1 } }],
  ["unsets a row's field", { host: ADA }, { host: { id: 2, name: undefined } }],
  ['switches a union', { pay: { type: 'card', last4: '1' } }, { pay: { type: 'bank', iban: 'F' } }],
] as const)('shows a write that %s at once, with no read', async ([, fields, patch]) => {
  const { hooks, mount, taken, hold } = oneRow(fields, (row) => row)
  const row = await mount(() => hooks.useGetListing(1))
  const release = hold('update')
  await (await mount(() => hooks.useUpdateListing({ optimistic: true }))).write({ id: 1, patch })
  expect(row.now.data).toEqual({ id: 1, title: 'Old', ...patch })
  await release()
  expect([row.now.data, taken().length]).toEqual([{ id: 1, title: 'Old', ...patch }, 2])
})

it("takes a value of another type from the server's reply, with no read", async () => {
  const { hooks, mount, taken } = oneRow({ value: 'none' }, (row) => row)
  const row = await mount(() => hooks.useGetListing(1))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { value: 4 } })
  expect([row.now.data.value, taken().length]).toEqual([4, 2])
})

describe.for([false, true])('a patch with no reply, optimistic: %s', (optimistic) => {
  const nothing = () => {}

  it('does not put text where the row has a date or a number', async () => {
    const typed = (_row, { from, price }) => ({ from: new Date(from), price: Number(price) })
    const { hooks, mount, hold } = oneRow({ from: new Date(0), price: 1 }, nothing, {}, typed)
    const row = await mount(() => hooks.useGetListing(1))
    const update = await mount(() => hooks.useUpdateListing({ optimistic }))
    const release = hold(optimistic ? 'update' : 'get')
    await update.write({ id: 1, patch: { from: '2030-01-01', price: '12' } })
    await release()
    const shown = row.seen
      .filter(Boolean)
      .map((at) => at.from.getUTCFullYear() + at.price.toFixed())
    expect([...new Set(shown)]).toEqual(['19701', '203012'])
  })

  it('shows what `inputs.update` makes of it, and none of its defaults', async () => {
    const update = z.object({ from: z.coerce.date(), title: z.string().default('') })
    const { hooks, mount, hold, taken } = oneRow({ from: null }, nothing, { inputs: { update } })
    const row = await mount(() => hooks.useGetListing(1))
    const write = await mount(() => hooks.useUpdateListing({ optimistic }))
    hold(optimistic ? 'update' : 'get')
    await write.write({ id: 1, patch: { from: '2030-01-01' } })
    expect(row.now.data).toEqual({ id: 1, title: 'Old', from: new Date('2030-01-01') })
    expect(taken()[1]).toBe('update 1 {from:2030-01-01}')
  })

  it('keeps the rest of a nested row', async () => {
    const address = { id: 4, street: 'Rue Neuve', city: 'Lyon' }
    const deep = (row, patch) => ({ address: { ...row.address, ...patch.address } })
    const { hooks, mount, hold } = oneRow({ address }, nothing, {}, deep)
    const row = await mount(() => hooks.useGetListing(1))
    const update = await mount(() => hooks.useUpdateListing({ optimistic }))
    hold(optimistic ? 'update' : 'get')
    await update.write({ id: 1, patch: { address: { city: 'Oslo' } } })
    expect(row.now.data.address).toEqual({ ...address, city: 'Oslo' })
  })
})

it('drops a copy off screen that could not take what was written', async () => {
  const { hooks, mount } = oneRow(
    { host: ADA },
    () => {},
    {},
    () => ({ host: { id: 3, name: 'Bo' } }),
  )
  ;(await mount(() => hooks.useGetListing(1))).unmount()
  const update = await mount(() => hooks.useUpdateListing())
  await update.write({ id: 1, patch: { host: { id: 3 } } })
  const row = await mount(() => hooks.useGetListing(1))
  expect(row.seen.filter(Boolean).map(({ host }) => host.name)).toEqual(['Bo'])
})

it('finds the list of a value that the server altered and did not send back', async () => {
  const { hooks, mount } = createScene({
    entity: { lists: { ...DECLARED, dependsOn: ['city'] } },
    methods: (server) => ({
      update: (id, { city }) => server.update(id, { city: city.trim() }).then(() => {}),
    }),
  })
  await mount(() => hooks.useGetListing(1))
  const oslo = await mount(() => hooks.useListListings({ city: 'Oslo' }))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { city: 'Oslo ' } })
  expect(ids(oslo.now.data)).toEqual([1, 3, 4])
})

it('reads a row again where a change brings its date as JSON', async () => {
  const { hooks, mount, client, listing, taken } = oneRow({ from: new Date(0) }, (row) => row)
  const row = await mount(() => hooks.useGetListing(1))
  void applyChange(client, listing, {
    kind: 'update',
    after: JSON.parse(JSON.stringify(row.now.data)),
  })
  await settle()
  for (const seen of row.seen.filter(Boolean)) expect(seen.from).toBeInstanceOf(Date)
  expect(taken()).toEqual(['get 1', 'get 1'])
})

it('patches rows whose relations point back at them', async () => {
  const circular = (title) => {
    const row: any = { id: 1, title }
    return Object.assign(row, { host: { ...ADA, home: row, homes: [row] } })
  }
  const { hooks, mount } = createScene({
    methods: () => ({ get: async () => circular('Old'), update: async () => circular('New') }),
  })
  const row = await mount(() => hooks.useGetListing(1, { structuralSharing: false }))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
  expect(row.now.data.title).toBe('New')
})

it('reads again where an embedded relation is the same, but what holds it is not', async () => {
  const id = (row) => row.lines.map((line) => line.hostId)
  const { hooks, mount } = oneRow(
    { lines: [{ hostId: 2, nights: 1, host: ADA }] },
    (row) => ({ ...row, lines: row.lines.map(({ hostId, nights }) => ({ hostId, nights })) }),
    { embeds: { lines: { entity: 'host', id } } },
    (_row, { lines }) => ({ lines: lines.map((line) => ({ ...line, host: ADA })) }),
  )
  const row = await mount(() => hooks.useGetListing(1))
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  await update.write({ id: 1, patch: { lines: [{ hostId: 2, nights: 5 }] } })
  expect(row.now.data.lines).toEqual([{ hostId: 2, nights: 5, host: ADA }])
  for (const seen of row.seen.filter(Boolean)) expect(seen.lines[0].host).toEqual(ADA)
})

it('does not trust an older copy for a relation that a newer one shows as gone', async () => {
  const { hooks, mount, server } = createScene({
    entity: { lists: DECLARED },
    rows: [{ ...ROWS[0], host: ADA }],
  })
  const list = await mount(() => hooks.useListListings())
  await server.update(1, { host: null })
  await mount(() => hooks.useGetListing(1))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
  expect(list.now.data).toMatchObject([{ title: 'New', host: null }])
})

it('stops asking `inputs.update` once it proves asynchronous', async () => {
  const isFree = vi.fn(async () => true)
  const inputs = { update: z.object({ title: z.string().refine(isFree) }) }
  const { hooks, mount } = oneRow({}, (row) => row, { inputs })
  const update = await mount(() => hooks.useUpdateListing())
  await update.write({ id: 1, patch: { title: 'First' } })
  isFree.mockClear()
  await update.write({ id: 1, patch: { title: 'Second' } })
  expect(isFree).not.toHaveBeenCalled()
})
