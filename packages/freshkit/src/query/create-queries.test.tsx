import { dehydrate, hydrate, QueryClient, QueryObserver } from '@tanstack/react-query'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createScene, DECLARED, ids, ROWS } from '../react/testing/scene.tsx'
import { applyChange, createQueries } from './index.ts'

it('serves a bare observer with no timer running, and never shows it an overtaken row', async () => {
  const { listing, server, repository, client, calls } = createScene()
  vi.useFakeTimers({ now: 0 })
  onTestFinished(() => void vi.useRealTimers())
  const replies: (() => void)[] = []
  const get = async (id, ctx) => {
    const row = await repository.get(id, ctx)
    await new Promise<void>((resolve) => replies.push(resolve))
    return row
  }
  const queries: any = createQueries(listing, { get })
  const seen: unknown[] = []
  const observer = new QueryObserver<any>(client, queries.get(1))
  onTestFinished(observer.subscribe(({ data }) => data && seen.push(data.title)))
  await vi.advanceTimersByTimeAsync(0)
  await server.update(1, { title: 'New' })
  const applied = applyChange(client, listing, { kind: 'update', id: 1 })
  await vi.advanceTimersByTimeAsync(0)
  for (const reply of replies) reply()
  await applied
  expect(new Set(seen)).toEqual(new Set(['New']))
  expect(calls.map(({ ctx }) => ctx.fresh)).toEqual([false, true])
})

it('targets queries that were persisted as JSON, by params that JSON lacks', async () => {
  const matches = (row, { cities }) => cities.has(row.city)
  const { listing, server, client } = createScene({ entity: { lists: { ...DECLARED, matches } } })
  const queries: any = createQueries(listing, server)
  const lists = ['Lyon', 'Oslo', 'Riga'].map((city) => queries.list({ cities: new Set([city]) }))
  const earlier = new QueryClient()
  await Promise.all(lists.map((list) => earlier.query(list)))
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(earlier))))
  earlier.clear()

  const after = { ...ROWS[0], city: 'Oslo' }
  await applyChange(client, listing, { kind: 'update', before: ROWS[0], after })
  const states = lists.map(({ queryKey }) => client.getQueryState(queryKey)!)
  expect(states.map((state) => state.isInvalidated)).toEqual([true, true, false])
  expect(ids(states[0]!.data)).toEqual([2])
})
