import { expect, it } from 'vitest'
import { applyChange } from '../query/index.ts'
import { createScene, DECLARED, ids, settle } from './testing/scene.tsx'

const real = (id) => (id === 'mine' ? 1 : id)

/** An API that also knows row 1 as 'mine'. */
function aliased(reply = (row) => row) {
  return createScene({
    entity: { lists: DECLARED },
    methods: (server) => ({
      get: (id) => server.get(real(id)),
      update: async (id, patch) => reply(await server.update(real(id), patch)),
    }),
  })
}

it.for([1, 'mine'])('patches a row under its id and its alias after a write to %s', async (id) => {
  const { hooks, mount, taken, hold } = aliased()
  const views = [await mount(() => hooks.useGetListing('mine'))]
  views.push(await mount(() => hooks.useGetListing(1)))
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  const shown = () => views.map((view) => view.now.data.title)
  taken()
  const release = hold('update')
  await update.write({ id, patch: { title: 'New' } })
  expect(shown()).toEqual(['New', 'New'])
  await release()
  expect([shown(), taken()]).toEqual([
    ['New', 'New'],
    [`update ${id} {title:New}`, 'get mine'],
  ])
})

it('follows the reply to a write by an alias that was never read', async () => {
  const { hooks, mount } = aliased()
  const row = await mount(() => hooks.useGetListing(1))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 'mine', patch: { title: 'New' } })
  expect(row.now.data.title).toBe('New')
})

it('follows a cached alias where the write has no reply', async () => {
  const { hooks, mount } = aliased(() => {})
  await mount(() => hooks.useGetListing('mine'))
  const row = await mount(() => hooks.useGetListing(1))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 'mine', patch: { title: 'New' } })
  expect(row.now.data.title).toBe('New')
})

it('checks a read by an alias against a write that overtook it', async () => {
  const { hooks, mount, hold } = aliased()
  const release = hold('get')
  const mine = await mount(() => hooks.useGetListing('mine'))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
  await release()
  expect(mine.seen.filter(Boolean).map((row) => row.title)).toEqual(['New'])
})

it('brings changes from elsewhere, and a delete, to an alias', async () => {
  const { hooks, mount, server, client, listing } = aliased()
  const mine = await mount(() => hooks.useGetListing('mine'))
  await server.update(1, { title: 'Theirs' })
  void applyChange(client, listing, { kind: 'update', id: 1 })
  await settle()
  expect(mine.now.data.title).toBe('Theirs')
  await (await mount(() => hooks.useDeleteListing())).write(1)
  expect(mine.now.data).toBeNull()
})

it('keeps writes to an alias in order though its copy goes stale between them', async () => {
  const { hooks, mount, holdRequest, client, server } = aliased()
  ;(await mount(() => hooks.useGetListing('mine'))).unmount()
  const update = await mount(() => hooks.useUpdateListing())
  const release = holdRequest('update')
  await update.write({ id: 'mine', patch: { title: 'First' } })
  await client.invalidateQueries()
  await update.write({ id: 'mine', patch: { title: 'Second' } })
  await release()
  expect((await server.get(1)).title).toBe('Second')
})

it('reads an alias again, since the write may have given it to another row', async () => {
  let current = 1
  const { hooks, mount } = createScene({
    entity: { commands: { checkout: {} } },
    methods: (server) => ({
      get: () => server.get(current),
      checkout: () => server.get(current++),
    }),
  })
  const cart = await mount(() => hooks.useGetListing('current'))
  await (await mount(() => hooks.useCheckoutListing())).write('current')
  expect(cart.now.data.id).toBe(2)
})

it('reaches a variant of the alias that has no id', async () => {
  const { hooks, mount } = createScene({
    methods: (server) => ({
      get: async (_id, { variant }) => ({ ...(await server.get(1)), id: variant ? undefined : 1 }),
      update: (_id, patch) => server.update(1, patch),
    }),
  })
  await mount(() => hooks.useGetListing('mine'))
  const brief = await mount(() => hooks.useGetListing('mine', { variant: 'brief' }))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 'mine', patch: { title: 'New' } })
  expect(brief.now.data.title).toBe('New')
})

it('finds the row of an alias in a batch', async () => {
  const { hooks, mount } = createScene({
    methods: (server) => ({
      get: (id) => server.get(real(id)),
      getMany: (wanted) => server.getMany(wanted.map(real)),
    }),
  })
  const view = await mount(() => hooks.useGetManyListings([2, 'mine', 99]))
  expect(ids(view.now.data)).toEqual([2, 1, null])
})
