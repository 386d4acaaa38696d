import { act, render, renderHook } from '@testing-library/react'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createScene, failure, ids, settle } from './testing/scene.tsx'

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1)

function cards() {
  const scene = createScene({
    rows: upTo(250).map((id) => ({ id, title: `#${id} ` })),
    methods: (server) => ({
      getMany: async (wanted, ctx) => (await server.getMany(wanted, ctx)).reverse(),
    }),
  })
  const Card = ({ id, variant }) => scene.hooks.useGetListing(id, { variant }).data?.title ?? null
  const grid = (shown: number[], variantOf = (_id: number): unknown => undefined) =>
    shown.map((id) => <Card key={id} id={id} variant={variantOf(id)} />)
  const show = async (element) => {
    const view = render(element, { wrapper: scene.wrapper })
    await settle()
    return view
  }
  return { ...scene, grid, show }
}

it('makes one request for fifty cards', async () => {
  const { show, grid, taken } = cards()
  const { container } = await show(grid(upTo(50)))
  expect(taken()).toEqual([`getMany [${upTo(50).join()}]`])
  expect(container.textContent).toBe(
    upTo(50)
      .map((id) => `#${id} `)
      .join(''),
  )
})

it('splits a batch at 100 ids, and by variant', async () => {
  const { show, grid, calls } = cards()
  await show(grid(upTo(250), (id) => (id > 240 ? 'fr' : undefined)))
  expect(calls.map(({ args, ctx }) => [args[0].length, ctx.variant])).toEqual([
    [100, undefined],
    [100, undefined],
    [40, undefined],
    [10, 'fr'],
  ])
})

it('calls get for a row on its own', async () => {
  const { show, grid, taken } = cards()
  await show(grid([1]))
  expect(taken()).toEqual(['get 1'])
})

it('aborts a batch only when all of its components have gone', async () => {
  const { show, grid, calls, hold } = cards()
  hold('getMany')
  const view = await show(grid([1, 2]))
  view.rerender(grid([2]))
  expect(calls[0]!.ctx.signal.aborted).toBe(false)
  view.unmount()
  expect(calls[0]!.ctx.signal.aborted).toBe(true)
})

it('useGetMany fetches only what is missing or stale, in order, with null for no row', async () => {
  const { hooks, mount, taken, client } = cards()
  for (const id of [1, 2]) await client.query(hooks.listingQueries.get(id))
  await client.invalidateQueries({ queryKey: hooks.listingKeys.detail(2) })
  taken()
  const view = await mount(() => hooks.useGetManyListings([3, 999, 1, 2, 3]))
  expect([ids(view.now.data), taken()]).toEqual([[3, null, 1, 2, 3], ['getMany [3,999,2]']])
  const { data } = view.now
  view.rerender()
  expect(view.now.data).toBe(data)
  await (await mount(() => hooks.useDeleteListing())).write(1)
  expect(ids(view.now.data)).toEqual([3, null, null, 2, 3])
})

it('useGetMany gives no rows for no ids, waits for undefined, and reports a failure', async () => {
  const { hooks, mount, hold } = cards()
  expect((await mount(() => hooks.useGetManyListings([]))).now).toMatchObject({
    data: [],
    isSuccess: true,
  })
  const view = await mount((wanted) => hooks.useGetManyListings(wanted, { select: ids }))
  expect(view.now.isPending).toBe(true)
  const release = hold('getMany')
  view.rerender([1, 2])
  await settle()
  await release(failure(500))
  expect(view.now.error.status).toBe(500)
  await view.now.refetch()
  await settle()
  expect(view.now.data).toEqual([1, 2])
})

it.for([
  ['retries', { retry: 1, retryDelay: 500 }, true],
  ['polls', { refetchInterval: 500 }, false],
] as const)('%s fifty rows in one request', async ([, options, fails]) => {
  const { hooks, wrapper, server, calls } = cards()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  if (fails) vi.spyOn(server, 'getMany').mockRejectedValueOnce(failure(500))
  renderHook(() => hooks.useGetManyListings(upTo(50), options), { wrapper })
  await act(() => vi.advanceTimersByTimeAsync(750))
  expect(calls.map(({ args }) => args[0].length)).toEqual([50, 50])
})

it('useGetMany keeps one `refetch`, which reads the rows of the latest render', async () => {
  const { hooks, mount, taken } = cards()
  const view = await mount((wanted) => hooks.useGetManyListings(wanted), [1])
  const { refetch } = view.now
  view.rerender([2, 3])
  await settle()
  taken()
  await act(async () => refetch())
  expect([view.now.refetch, taken()]).toEqual([refetch, ['getMany [2,3]']])
})
