import { onlineManager, useQuery } from '@tanstack/react-query'
import { render, screen } from '@testing-library/react'
import { Suspense } from 'react'
import { describe, expect, it, onTestFinished } from 'vitest'
import { applyChange } from '../query/index.ts'
import { createScene, DECLARED, failure, ids, ROWS, settle, titles } from './testing/scene.tsx'

const LYON = { city: 'Lyon' }
const MOVE = { id: 3, patch: LYON }

async function racing(options = {}) {
  const scene = createScene({ entity: { lists: DECLARED }, ...options })
  const update = await scene.mount(() => scene.hooks.useUpdateListing())
  const mountList = (own?) => scene.mount(() => scene.hooks.useListListings(LYON, own))
  return { ...scene, update, mountList, key: scene.hooks.listingKeys.list(LYON) }
}

describe('an invalidation is not lost', () => {
  it("during a query's first fetch, and does not wait for that fetch", async () => {
    const { update, mountList, hold } = await racing()
    const release = hold('list')
    const list = await mountList()
    expect((await update.write(MOVE)).settled).toBe(true)
    await release()
    expect(new Set(list.seen.map((rows) => String(ids(rows))))).toEqual(
      new Set(['undefined', '1,2,3']),
    )
  })

  it('on a query off screen in mid-refetch', async () => {
    const { update, mountList, hold, client, key } = await racing()
    ;(await mountList()).unmount()
    const release = hold('list')
    void client.refetchQueries({ queryKey: key })
    await settle()
    await update.write(MOVE)
    await release()
    expect(ids((await mountList()).now.data)).toEqual([1, 2, 3])
  })

  it('when a cancel reverts the state, nor is a patch', async () => {
    const { update, mountList, hold } = await racing()
    const list = await mountList()
    hold('list')
    hold('list')
    void list.now.refetch()
    await update.write({ id: 1, patch: { title: 'New' } })
    const outcome = await update.write(MOVE)
    list.unmount()
    await settle()
    const again = await mountList()
    expect([outcome.settled, again.seen[0][0].title, ids(again.now.data)]).toEqual([
      true,
      'New',
      [1, 2, 3],
    ])
  })

  it('when setQueryData clears the flag', async () => {
    const { update, mountList, client, key } = await racing()
    ;(await mountList()).unmount()
    await update.write(MOVE)
    client.setQueryData(key, (rows: any) => rows.toReversed())
    expect(ids((await mountList()).now.data)).toEqual([1, 2, 3])
  })

  it("under staleTime: 'static'", async () => {
    const { update, mountList } = await racing()
    const list = await mountList({ staleTime: 'static' })
    await update.write(MOVE)
    expect(ids(list.now.data)).toEqual([1, 2, 3])
  })

  it('under refetchOnMount: false', async () => {
    const { update, mountList } = await racing()
    ;(await mountList()).unmount()
    await update.write(MOVE)
    expect(ids((await mountList({ refetchOnMount: false })).now.data)).toEqual([1, 2, 3])
  })

  it('when the user invalidates by key during the first fetch', async () => {
    const { mountList, hold, client, server, key } = await racing()
    const release = hold('list')
    const list = await mountList()
    await server.update(3, LYON)
    void client.invalidateQueries({ queryKey: key })
    await release()
    expect(ids(list.now.data)).toEqual([1, 2, 3])
  })

  it('on a hand-written query under our key, whatever its shape', async () => {
    const { update, mount, server, key } = await racing()
    const queryFn = async () => ({ items: await server.list(LYON) })
    const list = await mount(() => useQuery({ queryKey: key, queryFn, staleTime: Infinity }))
    await update.write({ id: 1, patch: { title: 'New' } })
    expect(list.now.data.items[0].title).toBe('New')
  })
})

describe('a read that a write overtakes', () => {
  it('is patched with no second request where a patch is enough', async () => {
    const { update, mountList, hold, mount, hooks, taken } = await racing()
    await mount(() => hooks.useGetListing(1))
    const release = hold('list')
    const list = await mountList()
    taken()
    await update.write({ id: 1, patch: { title: 'New' } })
    await release()
    expect(titles(list.seen.find(Boolean))).toEqual(['New', 'Home 2'])
    expect(taken()).toHaveLength(1)
  })

  it('gives a pending query() the new data', async () => {
    const { update, hold, client, hooks } = await racing()
    hold('list')
    const pending = client.query(hooks.listingQueries.list(LYON))
    await update.write(MOVE)
    expect(ids(await pending)).toEqual([1, 2, 3])
  })

  it('gives a suspended component the new data', async () => {
    const { update, hold, hooks, wrapper } = await racing()
    hold('list')
    const List = () => <p>{ids(hooks.useSuspenseListListings(LYON).data).join()}</p>
    render(
      <Suspense>
        <List />
      </Suspense>,
      { wrapper },
    )
    await update.write(MOVE)
    expect((await screen.findByRole('paragraph')).textContent).toBe('1,2,3')
  })

  it('shows data under a stream of changes that overtakes every request', async () => {
    let streaming = true
    const methods = (server) => ({
      async list(params) {
        if (streaming) void applyChange(scene.client, scene.listing, { kind: 'all' })
        await new Promise((resolve) => setTimeout(resolve))
        return server.list(params)
      },
    })
    const scene = await racing({ methods })
    const list = await scene.mountList()
    await settle()
    expect(ids(list.now.data)).toEqual([1, 2])
    expect(
      (await scene.update.write(MOVE).then(async (outcome) => (await settle(), outcome))).settled,
    ).toBe(true)
    streaming = false
  })

  it('never replaces a row with an earlier version, as a lagging replica gives', async () => {
    const rows = [{ ...ROWS[0], revision: 1 }]
    const scene = await racing({
      entity: { version: 'revision' },
      rows,
      methods: () => ({ list: async () => rows }),
    })
    const list = await scene.mountList()
    await scene.update.write({ id: 1, patch: { title: 'New' } })
    expect(titles(list.now.data)).toEqual(['New'])
  })
})

describe('writes', () => {
  it('to one row go out in order from any component, and to other rows at once', async () => {
    const { update, mount, hooks, hold, taken } = await racing()
    const release = hold('update')
    await update.write({ id: 1, patch: { title: 'A' } })
    await (await mount(() => hooks.useDeleteListing())).write('1')
    await update.write({ id: 2, patch: { title: 'B' } })
    expect(taken()).toEqual(['update 1 {title:A}', 'update 2 {title:B}'])
    await release(failure(422))
    expect(taken()).toEqual(['delete 1'])
  })

  it('keep their place while they are retried', async () => {
    const { mount, hooks, holdRequest, taken } = await racing()
    const update = await mount(() => hooks.useUpdateListing({ retry: 1, retryDelay: 0 }))
    const release = holdRequest('update')
    await update.write({ id: 1, patch: { title: 'A' } })
    await update.write({ id: 1, patch: { title: 'B' } })
    await release(failure(503))
    expect(taken()).toEqual(['update 1 {title:A}', 'update 1 {title:A}', 'update 1 {title:B}'])
  })

  it('made offline wait, show, and go out before one made on reconnecting', async () => {
    const { mount, hooks, taken, mountList } = await racing()
    const list = await mountList()
    const update = await mount(() => hooks.useUpdateListing({ optimistic: true }))
    taken()
    onlineManager.setOnline(false)
    onTestFinished(() => onlineManager.setOnline(true))
    for (const title of ['A', 'B']) await update.write({ id: 1, patch: { title } })
    expect([taken(), list.now.data[0].title, update.now.isPaused]).toEqual([[], 'B', true])
    onlineManager.setOnline(true)
    await update.write({ id: 1, patch: { title: 'C' } })
    expect(taken()).toEqual(['A', 'B', 'C'].map((title) => `update 1 {title:${title}}`))
  })
})
