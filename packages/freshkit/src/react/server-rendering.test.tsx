import {
  dehydrate,
  hydrate,
  HydrationBoundary,
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query'
import { render } from '@testing-library/react'
import { StrictMode, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, it, onTestFinished, vi } from 'vitest'
import { clearUserData, createQueries } from '../query/index.ts'
import { createScene, DECLARED, ids, ROWS, settle, titles } from './testing/scene.tsx'

const LYON = { city: 'Lyon' }

/** What a server sends after loading a list and a row. */
async function rendered({ listing, server }) {
  const client = new QueryClient()
  const queries: any = createQueries(listing, server)
  await Promise.all(
    [queries.list(LYON), queries.list({ city: 'Oslo' }), queries.get(1)].map((options) =>
      client.query(options),
    ),
  )
  const state = structuredClone(dehydrate(client))
  client.clear()
  return state
}

it('renders on the server, hydrates with no second fetch, and follows writes', async () => {
  const scene = createScene({ entity: { lists: DECLARED } })
  const { hooks, wrapper, taken, mount, client } = scene
  const List = () => titles(hooks.useSuspenseListListings(LYON).data).join()
  const page = (
    <HydrationBoundary state={await rendered(scene)}>
      <List />
    </HydrationBoundary>
  )
  expect(
    renderToString(<QueryClientProvider client={new QueryClient()}>{page}</QueryClientProvider>),
  ).toBe('Home 1,Home 2')

  const { container } = render(page, { wrapper })
  const update = await mount(() => hooks.useUpdateListing())
  expect(taken()).toEqual([])
  await update.write({ id: 1, patch: { title: 'New' } })
  expect([container.textContent, taken().length]).toEqual(['New,Home 2', 1])
  await update.write({ id: 1, patch: { city: 'Oslo' } })
  expect(container.textContent).toBe('Home 2')
  expect(client.getQueryState(hooks.listingKeys.list({ city: 'Oslo' }))!.isInvalidated).toBe(true)
})

it('does not take state from before a write as fresh, nor over the new row', async () => {
  const scene = createScene({ entity: { lists: DECLARED } })
  const { hooks, mount, client } = scene
  // Not even if the clock cannot tell the two apart.
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const state = await rendered(scene)
  const update = await mount(() => hooks.useUpdateListing())
  await update.write({ id: 1, patch: { city: 'Oslo' } })
  hydrate(client, state)
  expect((await mount(() => hooks.useGetListing(1))).seen[0].city).toBe('Oslo')
  expect(ids((await mount(() => hooks.useListListings(LYON))).now.data)).toEqual([2])
})

it('keeps the later version of a row, whatever the clock of the server says', async () => {
  const rows = ROWS.map((row) => ({ ...row, revision: 1 }))
  const scene = createScene({ entity: { version: 'revision' }, rows })
  const state = await rendered(scene)
  for (const query of state.queries) query.state.dataUpdatedAt += 60_000
  await scene.server.update(1, { title: 'New' })
  const row = await scene.mount(() => scene.hooks.useGetListing(1))
  hydrate(scene.client, state)
  await settle()
  expect(row.now.data.title).toBe('New')
})

it("does not bring the former user's state back after clearUserData", async () => {
  const scene = createScene()
  const { hooks, mount, client, server } = scene
  const state = await rendered(scene)
  for (const query of state.queries) query.state.dataUpdatedAt -= 1
  await clearUserData(client)
  await server.update(1, { title: 'Next' })
  const release = scene.hold('get')
  const row = await mount(() => hooks.useGetListing(1))
  hydrate(client, state)
  const list = await mount(() => hooks.useListListings(LYON))
  await release()
  expect(JSON.stringify([row.seen, list.seen])).not.toContain('Home 1')
  expect([row.now.data.title, list.now.data[0].title]).toEqual(['Next', 'Next'])

  hydrate(client, await rendered(scene))
  expect(client.getQueryData(hooks.listingKeys.list({ city: 'Oslo' }))).toHaveLength(2)
})

it('shares nothing between concurrent renders, not even a batch', async () => {
  const { listing, hooks, taken } = createScene({
    methods: (server) => ({ getMany: server.getMany }),
  })
  const load = (queries) => {
    const client = new QueryClient()
    return Promise.all([1, 2].map((id) => client.query(queries.get(id)))).finally(() =>
      client.clear(),
    )
  }
  const as = (user: string) =>
    createQueries(listing, {
      get: async () => null,
      getMany: async (wanted) => wanted.map((id) => ({ id, user })),
    })
  expect(await Promise.all([load(as('a')), load(as('b'))])).toEqual(
    ['a', 'b'].map((user) => [1, 2].map((id) => ({ id, user }))),
  )
  await Promise.all([load(hooks.listingQueries), load(hooks.listingQueries)])
  expect(taken()).toEqual(['getMany [1,2]', 'getMany [1,2]'])
})

it('makes each request once under StrictMode, suspended or not', async () => {
  const { hooks, client, taken } = createScene()
  const Page = () =>
    [
      hooks.useSuspenseGetListing(1).data.title,
      hooks.useSuspenseInfiniteListings().data.pages.length,
      hooks.useListListings().data?.length,
    ].join()
  const { container } = render(
    <StrictMode>
      <QueryClientProvider client={client}>
        <Suspense>
          <Page />
        </Suspense>
      </QueryClientProvider>
    </StrictMode>,
  )
  await expect
    .poll(() => settle().then(() => container.textContent), { timeout: 10_000 })
    .toBe('Home 1,1,6')
  expect(taken()).toEqual(['get 1', 'page {}', 'list {}'])
})
