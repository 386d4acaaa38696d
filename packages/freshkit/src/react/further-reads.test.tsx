import { describe, expect, it, vi } from 'vitest'
import { presets } from '../core/index.ts'
import { createScene, DECLARED, failure, ids, ROWS } from './testing/scene.tsx'

describe('a lookup', () => {
  const entity = { lookups: { slug: { normalize: (slug) => slug.toLowerCase() } } }

  it('normalises its value, for the key and the repository', async () => {
    const { hooks, mount, taken } = createScene({ entity })
    await mount(() => hooks.useGetListingBySlug('HOME-1'))
    const view = await mount(() => hooks.useGetListingBySlug('Home-1'))
    expect([view.now.data, taken()]).toEqual([ROWS[0], ['getBy slug home-1']])
  })

  it('follows a rename, also where "not found" was cached, with no request', async () => {
    const { hooks, mount, taken } = createScene({ entity })
    const views: any[] = []
    for (const slug of ['home-1', 'loft', 'other'])
      views.push(await mount(() => hooks.useGetListingBySlug(slug)))
    taken()
    await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { slug: 'Loft' } })
    expect([ids(views.map((view) => view.now.data)), taken().length]).toEqual([[null, 1, null], 1])
  })

  it('finds a row that a create with no reply has made', async () => {
    const methods = (server) => ({
      create: async (input) => {
        await server.create(input)
      },
    })
    const { hooks, mount } = createScene({ entity, methods })
    const views = [
      await mount(() => hooks.useGetListingBySlug('loft')),
      await mount(() => hooks.useGetListing(7)),
    ]
    await (await mount(() => hooks.useCreateListing())).write({ slug: 'loft' })
    expect(ids(views.map((view) => view.now.data))).toEqual([7, 7])
  })
})

it('a write reaches every variant, and never puts one in place of another', async () => {
  const present = (row, locale) => ({
    ...row,
    title: locale ? `${locale}: ${row.title}` : row.title,
  })
  const { hooks, mount } = createScene({ memory: { present } })
  const useIn = (variant) => hooks.useGetListing(1, { variant })
  await mount(useIn)
  const french = await mount(useIn, 'fr')
  ;(await mount(useIn, 'de')).unmount()
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { title: 'New' } })
  const shown = (view) => [...new Set(view.seen.filter(Boolean).map((row) => row.title))]
  expect(shown(french)).toEqual(['fr: Home 1', 'fr: New'])
  expect(shown(await mount(useIn, 'de'))).toEqual(['de: New'])
})

it('a variant keeps an optimistic edit until it is read again, and is dropped if that fails', async () => {
  const present = (row, locale) => ({
    ...row,
    title: locale ? `${locale}: ${row.title}` : row.title,
  })
  const { hooks, mount, hold } = createScene({ memory: { present } })
  await mount(() => hooks.useGetListing(1))
  const french = await mount(() => hooks.useGetListing(1, { variant: 'fr' }))
  const release = hold('get')
  await (
    await mount(() => hooks.useUpdateListing({ optimistic: true }))
  ).write({ id: 1, patch: { title: 'New' } })
  expect(french.now.data.title).toBe('New')
  await release(failure(500))
  expect(french.now).toMatchObject({ data: undefined, isError: true })
})

it('counts and declared queries are read again only for what they depend on', async () => {
  const queries = {
    priceStats: { dependsOn: ['price'], freshness: { staleTime: '1h' } },
    search: { freshness: presets.search },
  }
  const memory = {
    queries: {
      priceStats: (rows) => Math.max(...rows.map((row) => row.price)),
      search: (rows) => rows,
    },
    commands: { reprice: (_, price) => ({ price }) },
  }
  const { hooks, mount, taken } = createScene({
    entity: { lists: DECLARED, queries, commands: { reprice: {} } },
    memory,
  })
  await mount(() => hooks.useGetListing(1))
  await mount(() => hooks.useListingSearch({ text: 'home' }))
  const stats = await mount(() => hooks.useListingPriceStats())
  const oslo = await mount(() => hooks.useCountListings({ city: 'Oslo' }))
  const update = await mount(() => hooks.useUpdateListing())
  taken()
  await update.write({ id: 1, patch: { title: 'New' } })
  expect(taken().slice(1)).toEqual([])
  await (await mount(() => hooks.useRepriceListing())).write({ id: 1, input: 99 })
  expect([taken(), stats.now.data]).toEqual([['reprice 1 99', 'priceStats {}'], 99])
  await update.write({ id: 1, patch: { city: 'Oslo' } })
  expect([taken().slice(1), oslo.now.data]).toEqual([['count {city:Oslo}'], 3])
  expect(hooks.listingQueries.priceStats().staleTime).toBe(3_600_000)
})

it('a patch that sets the soft-delete field takes the row out of its reads', async () => {
  const { hooks, mount } = createScene({ entity: { softDelete: 'deletedAt', lists: DECLARED } })
  const row = await mount(() => hooks.useGetListing(1))
  const list = await mount(() => hooks.useListListings({ city: 'Lyon' }))
  await (await mount(() => hooks.useUpdateListing())).write({ id: 1, patch: { deletedAt: 'now' } })
  expect([row.now.data, ids(list.now.data)]).toEqual([null, [2]])
})

describe.for([true, false])('soft delete, with the field declared: %s', (declared) => {
  async function withTrash() {
    const rows = ROWS.map((row) => ({ ...row, deletedAt: null }))
    const lists = {
      dependsOn: ['city', 'deletedAt'],
      matches: (row, params) =>
        DECLARED.matches(row, params) && !!row.deletedAt === !!params.deleted,
    }
    const { server } = createScene({ entity: { softDelete: 'deletedAt', lists }, rows })
    const scene = createScene({
      entity: { lists, softDelete: declared ? 'deletedAt' : undefined },
      methods: () => server,
    })
    const { hooks, mount } = scene
    const views = {
      row: await mount(() => hooks.useGetListing(1)),
      lyon: await mount(() => hooks.useListListings({ city: 'Lyon' })),
      oslo: await mount(() => hooks.useListListings({ city: 'Oslo' })),
      trash: await mount(() => hooks.useListListings({ deleted: true })),
    }
    const state = () => [
      views.row.now.data?.id,
      ids(views.lyon.now.data),
      ids(views.trash.now.data),
    ]
    scene.taken()
    return {
      ...scene,
      state,
      run: async (hook, variables) => (await mount(() => hooks[hook]())).write(variables),
    }
  }

  it('moves a row to the trash, back, and out for good', async () => {
    const { run, state, taken } = await withTrash()
    await run('useDeleteListing', 1)
    expect(state()).toEqual([undefined, [2], [1]])
    await run('useRestoreListing', 1)
    expect(state()).toEqual([1, [1, 2], []])
    await run('useDeleteListing', 1)
    await run('useForceDeleteListing', 1)
    expect(state()).toEqual([undefined, [2], []])
    expect(taken().includes('list {city:Oslo}')).toBe(!declared)
  })

  it('refetches each list once for a bulk delete', async () => {
    const { run, state, taken, client } = await withTrash()
    const invalidate = vi.spyOn(client, 'invalidateQueries')
    await run('useDeleteManyListings', [1, 2, 3])
    expect([state(), taken().length, invalidate.mock.calls.length]).toEqual([
      [undefined, [], [1, 2, 3]],
      4,
      1,
    ])
  })
})
