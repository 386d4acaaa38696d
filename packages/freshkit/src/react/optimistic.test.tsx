import { expect, it } from 'vitest'
import { createScene, DECLARED, failure, ids, ROWS, settle } from './testing/scene.tsx'

async function optimistic() {
  const scene = createScene({ entity: { lists: DECLARED } })
  const { mount, hooks } = scene
  return {
    ...scene,
    row: await mount(() => hooks.useGetListing(1)),
    list: await mount(() => hooks.useListListings({ city: 'Lyon' })),
    update: await mount(() => hooks.useUpdateListing({ optimistic: true })),
    remove: await mount(() => hooks.useDeleteListing({ optimistic: true })),
  }
}

it('shows an edit at once, through a refetch, and with no flicker when it is confirmed', async () => {
  const { row, list, update, holdRequest } = await optimistic()
  const release = holdRequest('update')
  const from = list.seen.length
  await update.write({ id: 1, patch: { title: 'New' } })
  expect(row.now.data.title).toBe('New')
  await list.now.refetch()
  await release()
  expect(new Set(list.seen.slice(from).map((rows) => rows[0].title))).toEqual(new Set(['New']))
})

it('takes back only the refused one of overlapping writes, with no request', async () => {
  const { row, update, holdRequest, taken } = await optimistic()
  const [first, second] = [holdRequest('update'), holdRequest('update')]
  await update.write({ id: 1, patch: { title: 'Refused' } })
  await update.write({ id: 1, patch: { slug: 'kept' } })
  taken()
  await first(failure(422))
  expect(row.now.data).toEqual({ ...ROWS[0], slug: 'kept' })
  await second()
  expect([row.now.data, taken()]).toEqual([{ ...ROWS[0], slug: 'kept' }, ['update 1 {slug:kept}']])
})

it('puts a refused delete back in its place, with what others changed meanwhile', async () => {
  const { row, list, remove, holdRequest, server } = await optimistic()
  const release = holdRequest('delete')
  await remove.write(1)
  await server.update(1, { title: 'Theirs' })
  await list.now.refetch()
  await settle()
  expect([row.now.data, ids(list.now.data)]).toEqual([null, [2]])
  await release(failure(403))
  expect([row.now.data, list.now.data]).toEqual([
    ROWS[0],
    [{ ...ROWS[0], title: 'Theirs' }, ROWS[1]],
  ])
})

it('takes a moved row out of the list that it leaves', async () => {
  const { list, update, holdRequest } = await optimistic()
  holdRequest('update')
  await update.write({ id: 1, patch: { city: 'Oslo' } })
  expect(ids(list.now.data)).toEqual([2])
})

it('shows in a query that first loads while it is pending', async () => {
  const { update, holdRequest, mount, hooks } = await optimistic()
  holdRequest('update')
  await update.write({ id: 1, patch: { title: 'New' } })
  expect((await mount(() => hooks.useListListings())).seen.find(Boolean)[0].title).toBe('New')
})

it('leaves no trace in data that was set by hand over it', async () => {
  const { list, update, holdRequest, client, hooks } = await optimistic()
  const release = holdRequest('update')
  await update.write({ id: 1, patch: { title: 'Refused' } })
  client.setQueryData(hooks.listingKeys.list({ city: 'Lyon' }), (rows: any) => rows.toReversed())
  await release(failure(422))
  expect(list.now.data).toEqual(ROWS.slice(0, 2))
})

it('is taken back, and frees the row, when onMutate throws', async () => {
  const { row, update, mount, hooks } = await optimistic()
  const onMutate = () => Promise.reject(new Error('no'))
  await (
    await mount(() => hooks.useUpdateListing({ optimistic: true, onMutate }))
  ).write({ id: 1, patch: { title: 'No' } })
  expect(row.now.data).toEqual(ROWS[0])
  expect((await update.write({ id: 1, patch: { title: 'Yes' } })).settled).toBe(true)
})

it('leaves no trace in a query that took its `initialData` from the preview', async () => {
  const { hooks, mount, holdRequest, client } = createScene()
  await mount(() => hooks.useListListings())
  const refuse = holdRequest('update')
  const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
  await update.write({ id: 1, patch: { title: 'Refused' } })
  const initialData = () => client.getQueryData<any>(hooks.listingKeys.list())[0]
  const row = await mount(() => hooks.useGetListing(1, { initialData }))
  expect(row.now.data.title).toBe('Refused')
  await refuse(failure(403))
  expect(row.now.data.title).toBe('Home 1')
})
