import './dom.ts'
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query'
import { createElement } from 'react'
import type { Contender, Patch, Slice } from './contender.ts'

export const rowKey = (id: number): unknown[] => ['listing', 'detail', id]
export const listKey = (city: string): unknown[] => ['listing', 'list', { city }]

/** What a hand-written mutation does when it has succeeded. */
type Recipe = (client: QueryClient, id: number) => Promise<unknown>

export const rowOnly: Recipe = (client, id) => client.invalidateQueries({ queryKey: rowKey(id) })

export const rowAndLists: Recipe = (client, id) =>
  Promise.all([rowOnly(client, id), client.invalidateQueries({ queryKey: ['listing', 'list'] })])

export const everything: Recipe = (client) => client.invalidateQueries({ queryKey: ['listing'] })

export const cancelThenEverything: Recipe = async (client, id) => {
  await client.cancelQueries({ queryKey: ['listing'] })
  await everything(client, id)
}

export function withClient(client: QueryClient): Pick<Slice, 'provide' | 'close'> {
  return {
    provide: (children) => createElement(QueryClientProvider, { client }, children),
    close: () => client.clear(),
  }
}

/** Its reads take no `signal`, so one that an unmount leaves behind is kept, not made again. */
export function tanstack(recipe: Recipe): Contender {
  return (api, gcTime = Infinity) => {
    const client = new QueryClient()
    const times = { staleTime: Infinity, gcTime }
    return {
      ...withClient(client),
      useRow: (id) => useQuery({ queryKey: rowKey(id), queryFn: () => api.get(id), ...times }).data,
      useList: (city) =>
        useQuery({ queryKey: listKey(city), queryFn: () => api.list({ city }), ...times }).data,
      useUpdate: () =>
        useMutation({
          mutationFn: ({ id, patch }: { id: number; patch: Patch }) => api.update(id, patch),
          onSuccess: (_, { id }) => recipe(client, id),
          gcTime,
        }).mutateAsync,
    }
  }
}
