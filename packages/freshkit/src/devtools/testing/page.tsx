import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
// The usual entry point renders nothing in a production build.
import { ReactQueryDevtools } from '@tanstack/react-query-devtools/production'
import { createRoot } from 'react-dom/client'
import { defineEntity, memoryRepository } from '../../core/index.ts'
import { createQueryHooks } from '../../react/index.ts'
import { FreshnessPanel } from '../index.ts'

const listing = defineEntity({
  name: 'listing',
  lists: { dependsOn: ['city'], matches: (row, { city }) => row.city === city },
})
const { useListListings, useGetListing, useUpdateListing } = createQueryHooks(
  listing,
  memoryRepository(listing, [{ id: 1, city: 'Lyon' }]),
)

function App() {
  useListListings({ city: 'Lyon' })
  useListListings({ city: 'Llanfair'.repeat(12) })
  const { data } = useGetListing(1)
  const { mutate } = useUpdateListing()
  return (
    <main>
      {data && <button onClick={() => mutate({ id: 1, patch: { city: 'Oslo' } })}>Move</button>}
    </main>
  )
}

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <App />
    <FreshnessPanel />
    {location.search === '?tanstack' && <ReactQueryDevtools position="right" />}
  </QueryClientProvider>,
)
