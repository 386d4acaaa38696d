import { expect, it } from 'vitest'
import { createScene, DECLARED, failure, ids, settle } from './testing/scene.tsx'

const many = Array.from({ length: 50 }, (_, at) => ({
  id: at + 1,
  title: 'Old',
  city: 'Lyon',
  price: at,
}))
const all = (view) => view.now.data.pages.flatMap((page) => page.rows)

async function scrolled(pages: number) {
  const scene = createScene({ entity: { lists: DECLARED }, rows: many })
  const feed = await scene.mount(() => scene.hooks.useInfiniteListings())
  for (let loaded = 1; loaded < pages; loaded++) await feed.now.fetchNextPage()
  await settle()
  scene.taken()
  return { ...scene, feed, remove: await scene.mount(() => scene.hooks.useDeleteListing()) }
}

it('keeps the former page on screen while the next loads', async () => {
  const { hooks, mount, hold } = createScene()
  const page = await mount((number) => hooks.usePageListings({}, number), 1)
  const release = hold('page')
  page.rerender(2)
  await settle()
  expect([ids(page.now.data.rows), page.now.isPlaceholderData]).toEqual([[1, 2], true])
  await release()
  expect([ids(page.now.data.rows), page.now.data.total]).toEqual([[3, 4], 6])
})

it('makes a later page and its total right, though it never held the row', async () => {
  const { hooks, mount } = createScene({ entity: { lists: DECLARED } })
  const page = await mount(() => hooks.usePageListings({}, 2))
  await (await mount(() => hooks.useDeleteListing())).write(1)
  expect([ids(page.now.data.rows), page.now.data.total]).toEqual([[4, 5], 5])
})

it('patches an edit into 20 loaded pages with no request', async () => {
  const { feed, hooks, mount, taken } = await scrolled(20)
  const first = feed.now.data.pages[0]
  await (await mount(() => hooks.useUpdateListing())).write({ id: 39, patch: { title: 'New' } })
  expect([all(feed)[38].title, taken().length]).toEqual(['New', 1])
  expect(feed.now.data.pages[0]).toBe(first)
})

it('follows cursors to the last page', async () => {
  const pages = { first: { rows: [{ id: 1 }], next: 'b' }, b: { rows: [{ id: 2 }] } }
  const { hooks, mount } = createScene({
    methods: () => ({ page: async (_, cursor = 'first') => pages[cursor] }),
  })
  const feed = await mount(() => hooks.useInfiniteListings())
  await feed.now.fetchNextPage()
  await settle()
  expect([ids(all(feed)), feed.now.hasNextPage]).toEqual([[1, 2], false])
})

it('loses neither when the next page is asked for during a refetch', async () => {
  const { feed, remove, hold } = await scrolled(2)
  const release = hold('page')
  const outcome = await remove.write(1)
  void feed.now.fetchNextPage()
  await release()
  expect([ids(all(feed)), outcome.settled]).toEqual([[2, 3, 4, 5, 6, 7], true])
})

it('loses neither when a write comes while the next page loads', async () => {
  const { feed, remove, hold } = await scrolled(2)
  const release = hold('page')
  void feed.now.fetchNextPage()
  await remove.write(1)
  const from = feed.seen.length
  await release()
  expect(ids(all(feed))).toEqual([2, 3, 4, 5, 6, 7])
  expect(feed.seen.slice(from).map((data) => data.pages[0].rows[0].id)).not.toContain(1)
})

it('does not bake an optimistic edit into the pages when one is added', async () => {
  const { feed, hooks, mount, holdRequest } = await scrolled(1)
  const release = holdRequest('update')
  await (
    await mount(() => hooks.useUpdateListing({ optimistic: true }))
  ).write({ id: 1, patch: { title: 'No' } })
  await feed.now.fetchNextPage()
  await release(failure(422))
  expect(all(feed)).toEqual(many.slice(0, 4))
})
