import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { createScene, DECLARED, failure, ids, ROWS, titles } from './testing/scene.tsx'

/** Three lists and six rows on screen. */
async function fullScreen(options = {}) {
  const scene = createScene(options)
  const { hooks, mount } = scene
  const lists: any = {}
  const rows: any = {}
  for (const city of ['Lyon', 'Oslo', 'Riga'])
    lists[city] = await mount(() => hooks.useListListings({ city }))
  for (const { id } of ROWS) rows[id] = await mount(() => hooks.useGetListing(id))
  const update = await mount(() => hooks.useUpdateListing())
  scene.taken()
  return { ...scene, lists, rows, update, reads: () => scene.taken().slice(1) }
}

const declared = { entity: { lists: DECLARED } }

describe('with nothing declared', () => {
  it('patches every copy at once, and settles when the lists are back', async () => {
    const { update, lists, rows, reads, hold, client } = await fullScreen()
    const invalidate = vi.spyOn(client, 'invalidateQueries')
    const release = hold('list')
    const outcome = await update.write({ id: 1, patch: { title: 'New' } })
    expect([rows[1].now.data.title, lists.Lyon.now.data[0].title]).toEqual(['New', 'New'])
    expect(outcome.settled).toBe(false)
    await release()
    expect(outcome.settled).toBe(true)
    expect(reads().sort()).toEqual(['list {city:Lyon}', 'list {city:Oslo}', 'list {city:Riga}'])
    expect(invalidate).toHaveBeenCalledOnce()
  })

  it('settles at once with awaitRefetch: false', async () => {
    const { hooks, mount, hold } = await fullScreen()
    hold('list')
    const update = await mount(() => hooks.useUpdateListing({ awaitRefetch: false }))
    expect((await update.write({ id: 1, patch: { title: 'New' } })).settled).toBe(true)
  })

  it('succeeds though a refetch fails', async () => {
    const { update, hold, lists } = await fullScreen()
    const release = hold('list')
    const outcome = await update.write({ id: 1, patch: { title: 'New' } })
    await release(failure(500))
    expect(outcome).toEqual({ settled: true, reply: { ...ROWS[0], title: 'New' } })
    expect(Object.values<any>(lists).filter((list) => list.now.isError)).toHaveLength(1)
  })

  it('marks a list off screen stale, and reads it afresh when it is shown', async () => {
    const { update, lists, reads, mount, hooks, calls } = await fullScreen()
    lists.Riga.unmount()
    await update.write({ id: 1, patch: { city: 'Riga' } })
    expect(reads()).toHaveLength(2)
    expect(ids((await mount(() => hooks.useListListings({ city: 'Riga' }))).now.data)).toEqual([
      1, 5, 6,
    ])
    expect(calls[0]!.ctx.fresh).toBe(true)
  })
})

describe('with dependsOn and matches', () => {
  it('costs no read for a title edit, and renders nothing else', async () => {
    const { update, lists, rows, reads, client } = await fullScreen(declared)
    const invalidate = vi.spyOn(client, 'invalidateQueries')
    const neighbour = lists.Lyon.now.data[1]
    const renders = () => [rows[2].seen.length, lists.Oslo.seen.length]
    const before = renders()
    await update.write({ id: 1, patch: { title: 'New' } })
    expect(reads()).toEqual([])
    expect(titles(lists.Lyon.now.data)).toEqual(['New', 'Home 2'])
    expect(lists.Lyon.now.data[1]).toBe(neighbour)
    expect(renders()).toEqual(before)
    expect(invalidate).not.toHaveBeenCalled()
  })

  it('costs no read when a form sends back the whole row with a new title', async () => {
    const { update, reads } = await fullScreen(declared)
    await update.write({ id: 1, patch: { ...ROWS[0], title: 'New' } })
    expect(reads()).toEqual([])
  })

  it('costs two reads for a move, and rows that shift keep their identity', async () => {
    const { update, lists, reads } = await fullScreen(declared)
    const [stayer, shifted] = [lists.Lyon.now.data[1], lists.Oslo.now.data[0]]
    await update.write({ id: 1, patch: { city: 'Oslo' } })
    expect(reads().sort()).toEqual(['list {city:Lyon}', 'list {city:Oslo}'])
    expect(ids(lists.Oslo.now.data)).toEqual([1, 3, 4])
    expect(lists.Lyon.now.data[0]).toBe(stayer)
    expect(lists.Oslo.now.data[1]).toBe(shifted)
  })

  it('sees a move that the server made and the patch did not name', async () => {
    const memory = { assign: (row) => (row.title === 'Fjord' ? { city: 'Oslo' } : {}) }
    const { update, lists } = await fullScreen({ ...declared, memory })
    await update.write({ id: 1, patch: { title: 'Fjord' } })
    expect([ids(lists.Lyon.now.data), ids(lists.Oslo.now.data)]).toEqual([[2], [1, 3, 4]])
  })

  it('finds a row that a write brings back to where the client last saw it', async () => {
    const { update, lists, server } = await fullScreen(declared)
    await server.update(1, { city: 'Oslo' })
    await lists.Lyon.now.refetch()
    await update.write({ id: 1, patch: { city: 'Lyon' } })
    expect(ids(lists.Lyon.now.data)).toEqual([1, 2])
  })

  it('reads one list after a create, and one after a delete, whose row becomes null', async () => {
    const { hooks, mount, reads, rows, lists } = await fullScreen(declared)
    await (
      await mount(() => hooks.useCreateListing())
    ).write({ title: 'New', city: 'Riga', price: 5 })
    expect(reads()).toEqual(['list {city:Riga}'])
    await (await mount(() => hooks.useDeleteListing())).write(3)
    expect(reads()).toEqual(['list {city:Oslo}'])
    expect([rows[3].now.data, ids(lists.Oslo.now.data)]).toEqual([null, [4]])
  })

  it("gives matches its params with their types and their schema's defaults", async () => {
    const lists = {
      params: z.object({ since: z.date(), city: z.string().default('Oslo') }),
      dependsOn: ['city'],
      matches: (row, params) => params.since.getFullYear() === 2020 && row.city === params.city,
    }
    const { hooks, mount, taken } = createScene({ entity: { lists } })
    const list = await mount(() => hooks.useListListings({ since: new Date(2020, 5) }))
    const create = await mount(() => hooks.useCreateListing())
    taken()
    await create.write({ city: 'Lyon' })
    expect(taken()).toHaveLength(1)
    await create.write({ city: 'Oslo' })
    expect(ids(list.now.data)).toEqual([3, 4, 8])
  })
})

describe('a failed write', () => {
  it.for([
    [422, false],
    [403, false],
    [404, true],
    [409, true],
    [412, true],
    [500, true],
    [undefined, true],
  ] as const)('with status %s reads the row again: %s', async ([status, again]) => {
    const { update, reads, holdRequest } = await fullScreen(declared)
    const release = holdRequest('update')
    await update.write({ id: 1, patch: { title: 'New' } })
    await release(failure(status))
    const made = reads()
    expect([made.includes('get 1'), made.includes('get 2'), made.length > 0]).toEqual([
      again,
      false,
      again,
    ])
  })
})

describe('replies as APIs give them', () => {
  const withHost = (server) => async (id) => ({ ...(await server.get(id)), host: { name: 'Host' } })
  const replies = {
    nothing: () => undefined,
    'the patch': (_row, patch) => patch,
    'the patch and the id': (row, patch) => ({ id: row.id, ...patch }),
    'a receipt': () => ({ status: 'ok', title: 'Saved' }),
    'a row without its relations': (row) => row,
  }

  it.for(Object.keys(replies))('%s never truncates a row, cached or not', async (form) => {
    const methods = (server) => ({
      get: withHost(server),
      update: async (id, patch) => replies[form](await server.update(id, patch), patch),
    })
    const { hooks, mount } = createScene({ ...declared, methods })
    const cached = await mount(() => hooks.useGetListing(1))
    const update = await mount(() => hooks.useUpdateListing())
    await update.write({ id: 1, patch: { title: 'New' } })
    await update.write({ id: 2, patch: { title: 'New' } })
    const later = await mount(() => hooks.useGetListing(2))
    for (const view of [cached, later]) {
      for (const row of view.seen.filter(Boolean)) {
        expect(Object.keys(row)).toEqual([...Object.keys(ROWS[0]!), 'host'])
        expect(row.title).not.toBe('Saved')
      }
      expect(view.now.data.title).toBe('New')
    }
  })

  it('patches a summary without growing it, and never takes one for the row', async () => {
    const schema = z.object({
      id: z.number(),
      title: z.string(),
      city: z.string(),
      price: z.number(),
    })
    const methods = (server) => ({
      list: async (params) => z.array(schema).parse(await server.list(params)),
    })
    const { hooks, mount, taken } = createScene({
      entity: { lists: { ...DECLARED, schema } },
      methods,
    })
    const list = await mount(() => hooks.useListListings({ city: 'Lyon' }))
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
    expect(list.now.data[0]).toEqual({ id: 1, title: 'New', city: 'Lyon', price: 10 })
    expect(taken()).toHaveLength(2)
    expect((await mount(() => hooks.useGetListing(2))).seen[0]).toBeUndefined()
  })

  it('keeps a field that is only written out of the cache', async () => {
    const methods = (server) => ({ update: (id, { title }) => server.update(id, { title }) })
    const { update, rows, reads } = await fullScreen({ ...declared, methods })
    await update.write({ id: 1, patch: { title: 'New', password: 'secret' } })
    expect([rows[1].now.data, reads()]).toEqual([{ ...ROWS[0], title: 'New' }, []])
  })

  it('drops a copy off screen that a command with no reply has outdated', async () => {
    const methods = (server) => ({
      publish: async (id) => {
        await server.update(id, { title: 'Out' })
      },
    })
    const { hooks, mount } = createScene({ entity: { commands: { publish: {} } }, methods })
    ;(await mount(() => hooks.useGetListing(1))).unmount()
    await (await mount(() => hooks.usePublishListing())).write({ id: 1 })
    expect(titles((await mount(() => hooks.useGetListing(1))).seen.filter(Boolean))).toEqual([
      'Out',
    ])
  })
})
