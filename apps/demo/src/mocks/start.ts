import { mockHandlers } from 'freshkit/msw'
import { host, listing, review, sampleData, settings } from 'marketplace'
import { setupWorker } from 'msw/browser'
import { api } from '../api.ts'
import { createDatabase } from './database.ts'
import { loadMockData, saveMockData } from './storage.ts'

export async function startMockApi(): Promise<void> {
  const database = createDatabase(loadMockData() ?? sampleData(), saveMockData)
  const options = { baseUrl: api.baseUrl }
  await setupWorker(
    ...mockHandlers(listing, database.listings, options),
    ...mockHandlers(host, database.hosts, options),
    ...mockHandlers(review, database.reviews, options),
    ...mockHandlers(settings, database.settings, options),
  ).start({
    quiet: true,
    onUnhandledFrame: 'bypass',
    serviceWorker: { url: './mockServiceWorker.js' },
  })
}
