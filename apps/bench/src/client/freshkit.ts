import './dom.ts'
import { QueryClient } from '@tanstack/react-query'
import { defineEntity, typeOf } from 'freshkit'
import { createQueryHooks } from 'freshkit/react'
import type { Contender, Listing } from './contender.ts'
import { withClient } from './tanstack.ts'

// oxlint-disable-next-line typescript/explicit-function-return-type -- an entity's type is inferred
export function defineListing(declared: boolean, gcTime: number = Infinity) {
  return defineEntity({
    name: 'listing',
    schema: typeOf<Listing>(),
    freshness: { staleTime: 'forever', gcTime },
    version: declared ? 'revision' : undefined,
    lists: {
      params: typeOf<{ city: string }>(),
      dependsOn: declared ? ['city'] : undefined,
      matches: declared ? (row, { city }) => row.city === city : undefined,
    },
  })
}

/** With `version`, `dependsOn` and `matches`, or with none of them. */
export function freshkit({ declared }: { declared: boolean }): Contender {
  return (api, gcTime) => {
    const hooks = createQueryHooks(defineListing(declared, gcTime), api)
    const { useGetListing, useListListings, useUpdateListing } = hooks
    return {
      ...withClient(new QueryClient()),
      useRow: (id) => useGetListing(id).data,
      useList: (city) => useListListings({ city }).data,
      useUpdate: () => useUpdateListing().mutateAsync,
    }
  }
}
