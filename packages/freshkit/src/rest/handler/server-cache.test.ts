import { expect, it, onTestFinished, vi } from 'vitest'
import { cached, createCache } from '../../server/index.ts'
import { restHandler, restRepository } from '../index.ts'
import { get, inProcess } from '../testing/in-process.ts'
import { createListings, listing } from '../testing/listing.ts'

function serveCached() {
  const cache = createCache()
  onTestFinished(() => cache.close())
  const database = createListings()
  const load = vi.spyOn(database, 'get')
  const repository = cached(listing, database, { cache })
  return {
    cache,
    load,
    handler: restHandler(listing, repository, { operations: ['get', 'update'] }),
  }
}

it("gives the server cache's outcome and age as headers", async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const { handler } = serveCached()
  const read = async () => {
    const { headers } = await handler(get('/listings/1'))
    return [headers.get('cache-status'), headers.get('age')]
  }
  expect(await read()).toEqual(['freshkit; fwd=miss', '0'])
  vi.advanceTimersByTime(180_000)
  expect(await read()).toEqual(['freshkit; hit', '180'])
})

it('lets no client reach the database by asking for fresh data', async () => {
  const { handler, load } = serveCached()
  for (const control of ['max-age=0', 'no-cache', 'no-store', 'no-cache']) {
    await handler(get('/listings/1', { 'cache-control': control }))
  }
  expect(load).toHaveBeenCalledOnce()
})

it("carries a write's origin to the cache's subscribers", async () => {
  const { handler, cache } = serveCached()
  const listener = vi.fn()
  cache.subscribe(listener)
  await restRepository(listing, inProcess(handler)).update(1, { price: 1 }, { origin: 'tab-1' })
  expect(listener.mock.calls).toMatchObject([[{ entity: 'listing', origin: 'tab-1' }]])
})
