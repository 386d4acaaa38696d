import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import jsonServer from 'json-server'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineEntity } from '../../core/index.ts'
import { createQueryHooks } from '../../react/index.ts'
import { restRepository } from '../index.ts'
import { listen } from '../testing/listen.ts'

const listing = defineEntity({
  name: 'listing',
  schema: z.object({ id: z.number(), title: z.string(), city: z.string() }),
})

it('drives the five hooks against json-server with baseUrl as the only setting', async () => {
  const database = {
    listings: [
      { id: 1, title: 'Loft', city: 'Lyon' },
      { id: 2, title: 'Boat', city: 'Nice' },
    ],
  }
  const baseUrl = await listen(jsonServer.create().use(jsonServer.router(database)))
  const { useGetListing, useListListings, useCreateListing, useUpdateListing, useDeleteListing } =
    createQueryHooks(listing, restRepository(listing, { baseUrl }))
  const client = new QueryClient()
  const { result, unmount } = renderHook(
    () => ({
      title: useGetListing(1).data?.title,
      missing: useGetListing(3).data,
      titles: useListListings({ city: 'Lyon' }).data?.map((row) => row.title),
      create: useCreateListing().mutateAsync,
      update: useUpdateListing().mutateAsync,
      remove: useDeleteListing().mutateAsync,
    }),
    { wrapper: (props) => <QueryClientProvider client={client} {...props} /> },
  )
  const shows = (screen: object) =>
    waitFor(() => expect(result.current).toMatchObject(screen), { timeout: 10_000 })

  await shows({ title: 'Loft', missing: null, titles: ['Loft'] })
  await act(() => result.current.create({ title: 'Barn', city: 'Lyon' }))
  await shows({ missing: { id: 3, title: 'Barn' }, titles: ['Loft', 'Barn'] })
  await act(() => result.current.update({ id: 1, patch: { title: 'Attic' } }))
  await shows({ title: 'Attic', titles: ['Attic', 'Barn'] })
  await act(() => result.current.remove(1))
  await shows({ title: undefined, titles: ['Barn'] })
  expect(database.listings.map((row) => row.title)).toEqual(['Boat', 'Barn'])
  unmount()
})
