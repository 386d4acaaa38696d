import { toNodeHandler } from 'freshkit/node'
import { restHandler } from 'freshkit/rest'
import { listing, listingOperations, sampleData, settings } from 'marketplace'
import { expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../test/chromium.ts'
import { describeWith } from '../../../test/describe-with.ts'
import { createDatabase } from '../src/mocks/database.ts'
import { listen, serveDev } from './testing/servers.ts'
import { LOFT, visit } from './testing/visit.ts'

describeWith(['chromium'], 'the demo with API_URL', () => {
  it('reads and writes through that server, with MSW off and the request panel on', async () => {
    let rows = sampleData()
    const database = createDatabase(rows, (written) => (rows = written))
    const basePath = '/api'
    const listings = restHandler(listing, database.listings, {
      basePath,
      operations: listingOperations,
    })
    const site = restHandler(settings, database.settings, { basePath, operations: ['get'] })
    const api = await listen(
      toNodeHandler((request) => (request.url.includes('/settings') ? site : listings)(request)),
    )
    onTestFinished(api.stop)
    const dev = await serveDev({ API_URL: api.url })
    onTestFinished(dev.stop)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())

    const demo = await visit(browser, dev.url)
    await demo.press(`Favourite ${LOFT}`)

    expect(rows.listings.find(({ title }) => title === LOFT)?.favorite).toBe(true)
    expect(await demo.page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([])
    const log = await demo.page.getByRole('list', { name: 'Requests' }).textContent()
    expect(log).toMatch(/^PATCH \/api\/listings\/36200.*200private, max-age=300/)
    expect(demo.errors).toEqual([])
  })
})
