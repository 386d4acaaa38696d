import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { defineEntity, memoryRepository, typeOf } from 'freshkit'
import { clearUserData } from 'freshkit/query'
import { createQueryHooks } from 'freshkit/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'

const listing = defineEntity({ name: 'listing', schema: typeOf<{ id: number; title: string }>() })
const repository = memoryRepository(listing, [{ id: 1, title: 'Loft' }])
const client = new QueryClient()

const { useGetListing, useListListings, useCreateListing, useUpdateListing, useDeleteListing } =
  createQueryHooks(listing, repository)

function Listings() {
  const first = useGetListing(1)
  const list = useListListings()
  const create = useCreateListing()
  const update = useUpdateListing({ optimistic: true })
  const remove = useDeleteListing()
  const button = (id: string, onClick: () => void) => createElement('button', { id, onClick })
  return createElement(
    'p',
    null,
    `first: ${first.data?.title ?? 'none'}; all: ${list.data?.map((row) => row.title).join()}`,
    button('create', () => create.mutate({ title: 'Barn' })),
    button('update', () => update.mutate({ id: 1, patch: { title: 'Attic' } })),
    button('delete', () => remove.mutate(1)),
    button('signOut', () => void repository.delete(2).then(() => clearUserData(client))),
    // @ts-expect-error -- the types must have arrived, and not as `any`
    first.data?.missing,
  )
}

createRoot(document.querySelector('main')!).render(
  createElement(QueryClientProvider, { client }, createElement(Listings)),
)
