import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { setupServer } from 'msw/node'
import { expect, it, onTestFinished } from 'vitest'
import { createQueryHooks } from '../react/index.ts'
import { restRepository } from '../rest/index.ts'
import { createListings, listing } from '../rest/testing/listing.ts'
import { mockHandlers } from './index.ts'

const { useListListings, useUpdateListing } = createQueryHooks(
  listing,
  restRepository(listing, { baseUrl: '/api' }),
)

function Listings() {
  const { mutate } = useUpdateListing()
  return useListListings().data?.map(({ id, title }) => (
    <button key={id} onClick={() => mutate({ id, patch: { title: `${title}!` } })}>
      {title}
    </button>
  ))
}

it("serves a component in jsdom at a baseUrl relative to the page's", async () => {
  const server = setupServer(
    ...mockHandlers(listing, createListings(), { baseUrl: '/api', delay: 1 }),
  )
  server.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => (cleanup(), server.close()))
  render(
    <QueryClientProvider client={new QueryClient()}>
      <Listings />
    </QueryClientProvider>,
  )
  const patiently = { timeout: 10_000 }
  fireEvent.click(await screen.findByText('Loft', {}, patiently))
  expect(await screen.findByText('Loft!', {}, patiently)).toBeTruthy()
})
