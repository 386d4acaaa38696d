import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { launchChromium } from '../../../test/chromium.ts'
import { describeWith } from '../../../test/describe-with.ts'
import { serveBuild, serveDev, type Served } from './testing/servers.ts'
import { LOFT, LOFT_SLUG, visit, type Visit } from './testing/visit.ts'

const CABIN = 'A-frame at the edge of the fjord'
const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 })

describeWith(['chromium'], 'the demo', () => {
  describe.each([
    ['from `vite`', serveDev],
    ['from `vite build`', serveBuild],
  ])('%s', (_, serve) => {
    let browser: Browser
    let site: Served
    let demo: Visit

    beforeAll(async () => {
      site = await serve()
      browser = await launchChromium()
    })
    afterAll(async () => {
      await browser?.close()
      await site?.stop()
    })
    beforeEach(async () => {
      demo = await visit(browser, site.url)
      await demo.page.getByRole('slider').fill('0')
    })
    afterEach(async () => {
      await demo.close()
      expect(demo.errors).toEqual([])
    })

    const log = () => demo.page.getByRole('list', { name: 'Requests' }).getByRole('listitem')
    const control = (name: string) => demo.page.getByRole('switch', { name })
    const scrollToEnd = () => demo.page.evaluate(() => scrollTo(0, document.body.scrollHeight))

    it('loads with no console error and nothing from another host', async () => {
      expect(await demo.titles()).toHaveLength(12)
      expect(demo.addresses.filter((url) => new URL(url).host !== new URL(site.url).host)).toEqual(
        [],
      )
    })

    it("lists each request with its status and its entity's Cache-Control", async () => {
      await demo.follow('Hosts')
      const entry = (path: string) => log().filter({ hasText: path }).first().textContent()
      expect(await entry('/api/hosts')).toMatch(/200public, max-age=900/)
      expect(await entry('/api/settings')).toMatch(/200private, no-cache/)
      expect(await entry('sort=newest')).toMatch(/200private, max-age=300/)
    })

    it('makes no request for a second visit to a listing', async () => {
      expect(await demo.cost(() => demo.follow(LOFT))).toHaveLength(2)
      expect(await demo.cost(() => demo.follow('Stays'))).toEqual([])
      expect(await demo.cost(() => demo.follow(LOFT))).toEqual([])
      await demo.heading(LOFT)
    })

    it('shows a new title in the detail and the list, and reads nothing for it', async () => {
      await demo.follow(LOFT)
      await demo.follow('Edit')
      await demo.fill('Title', 'Loft <b>with</b> a view')
      expect(await demo.cost(() => demo.press('Save changes'))).toEqual(['PATCH /api/listings/36'])
      await demo.heading('Loft <b>with</b> a view')
      expect(await demo.cost(() => demo.follow('Stays'))).toEqual([])
      expect(await demo.titles()).toContain('Loft <b>with</b> a view')
    })

    it('reads again only the lists that a moved listing leaves or enters', async () => {
      for (const city of ['Porto', 'Bergen', 'Lyon']) await demo.press(city)
      await demo.follow(LOFT)
      await demo.follow('Edit')
      await demo.page.getByLabel('City').selectOption('Porto')
      await demo.press('Save changes')
      await demo.follow('Stays')
      expect(await demo.titles()).not.toContain(LOFT)
      await demo.press('Porto')
      expect(await demo.titles()).toContain(LOFT)
      // A declared query has no `matches`, so its every result follows a change of city.
      expect(await demo.cost(() => demo.press('Bergen'))).toEqual([
        'GET /api/listings/-/priceStats?city=Bergen',
      ])
    })

    it('filters and orders, and says when nothing matches', async () => {
      await demo.press('Lyon')
      await demo.page.getByLabel('Order').selectOption('Lowest price')
      await eventually(async () => (await demo.titles())[0]).toBe('Chestnut lodge in the hills')
      await demo.page.getByLabel('Kind').selectOption('Boat')
      await eventually(demo.titles).toEqual(['Converted barge at Confluence'])
      await demo.follow('Converted barge at Confluence')
      await demo.press('Move to trash')
      await demo.heading('No stays match')
    })

    it('fills a heart before the server answers, and reads nothing for it', async () => {
      const heart = demo.page.getByRole('button', { name: `Favourite ${LOFT}` })
      await demo.page.getByRole('slider').fill('3000')
      const cost = await demo.cost(async () => {
        await heart.press('Enter')
        await demo.page
          .locator('body:has([aria-busy=true]) .listing-card:first-child [aria-pressed=true]')
          .waitFor()
      })
      expect(cost).toEqual(['PATCH /api/listings/36'])
      expect(await heart.getAttribute('aria-pressed')).toBe('true')
    })

    it('empties the heart again when the write is refused', async () => {
      await control('Fail the next write').check()
      await demo.press(`Favourite ${LOFT}`)
      expect(await log().first().textContent()).toBe('PATCH /api/listings/36403')
      expect(await demo.card(LOFT).getByRole('button').getAttribute('aria-pressed')).toBe('false')
      expect(await control('Fail the next write').isChecked()).toBe(false)
      await demo.page.getByText('Not saved').waitFor()
    })

    it('loads more as the page scrolls, to the last listing', async () => {
      for (const count of [24, 36]) {
        await scrollToEnd()
        await eventually(() => demo.cards.count()).toBe(count)
      }
      expect(new Set(await demo.titles()).size).toBe(36)
      expect(await demo.page.getByRole('button', { name: 'Show more' }).count()).toBe(0)
    })

    it('goes back to the same place in the list', async () => {
      const scrolled = () => demo.page.evaluate(() => window.scrollY)
      await scrollToEnd()
      await demo.page.getByRole('link', { name: 'Rooftop flat in Alfama' }).focus()
      await demo.settle()
      const place = await scrolled()
      expect(place).toBeGreaterThan(500)
      await demo.follow('Rooftop flat in Alfama')
      expect(await scrolled()).toBe(0)
      await demo.page.goBack()
      await eventually(scrolled).toBe(place)
    })

    it('searches, and opens a hit', async () => {
      await demo.fill('Search stays', '<nowhere>')
      await demo.page.getByText('No stay matches “<nowhere>”').waitFor()
      await demo.fill('Search stays', 'trawler berg')
      await demo.page.locator('search').getByRole('link', { name: 'Old trawler' }).click()
      await demo.heading('Old trawler in the harbour')
    })

    it('keeps a slug address through a reload, in any case', async () => {
      await demo.follow(LOFT)
      expect(demo.page.url()).toBe(`${site.url}#/stays/${LOFT_SLUG}`)
      await demo.page.reload()
      await demo.heading(LOFT)
      await demo.page.goto(`${site.url}#/stays/OLD-trawler-in-the-harbour-29`)
      await demo.heading('Old trawler in the harbour')
    })

    it('says so where an address leads nowhere', async () => {
      for (const address of ['#/stays/no-such-stay', '#/hosts/nobody', '#/nowhere']) {
        await demo.page.goto(site.url + address)
        await demo.heading('Nothing lives here')
        await demo.follow('Browse all stays')
      }
    })

    it('creates a listing, whose address survives a reload but not a reset', async () => {
      await demo.follow('New listing')
      await demo.fill('Title', 'Tree house')
      await demo.press('Publish listing')
      expect(demo.page.url()).toBe(`${site.url}#/stays/tree-house-37`)
      await demo.follow('Stays')
      expect((await demo.titles())[0]).toBe('Tree house')
      await demo.page.goBack()
      await demo.page.reload()
      await demo.heading('Tree house')
      await demo.page.getByRole('button', { name: 'Reset the data' }).click()
      await demo.heading('Nothing lives here')
    })

    it("shows the schema's complaint under the field", async () => {
      await demo.follow('New listing')
      await demo.fill('Euros a night', '3')
      await demo.press('Publish listing')
      expect(await demo.main.getByRole('alert').allTextContents()).toEqual([
        'Use at least 3 characters',
        'Ask at least €10',
      ])
    })

    it("updates a listing's rating when a review is posted or deleted", async () => {
      const rating = () =>
        demo.main.getByRole('img', { name: 'Rated' }).first().getAttribute('aria-label')
      await demo.follow(LOFT)
      expect(await rating()).toBe('Rated 4.7 in 3 reviews')
      await demo.fill('Your name', 'Ada')
      await demo.page.getByLabel('Stars', { exact: true }).selectOption('1')
      await demo.fill('Your review', 'Too many stairs.')
      await demo.press('Post review')
      expect(await rating()).toBe('Rated 3.8 in 4 reviews')
      await demo.follow('Stays')
      expect(await rating()).toBe('Rated 3.8 in 4 reviews')
      await demo.follow(LOFT)
      await demo.press('Delete the review by Ada')
      expect(await rating()).toBe('Rated 4.7 in 3 reviews')
    })

    it('moves a listing to the trash and restores it', async () => {
      await demo.follow('Trash')
      await demo.heading('The trash is empty')
      await demo.follow('Stays')
      await demo.follow(LOFT)
      await demo.press('Move to trash')
      expect(await demo.titles()).not.toContain(LOFT)
      await demo.follow('Trash 1')
      await demo.heading(LOFT)
      await demo.press('Restore')
      await demo.heading('The trash is empty')
      await demo.follow('Stays')
      await demo.follow(LOFT)
      await demo.heading(LOFT)
    })

    it('trashes a selection with one write, and deletes for good', async () => {
      for (const title of [LOFT, CABIN]) await demo.card(title).getByRole('checkbox').press('Space')
      const cost = await demo.cost(() => demo.press('Move to trash'))
      expect(cost.filter((request) => !request.startsWith('GET'))).toHaveLength(1)
      expect(new Set(cost).size).toBe(cost.length)
      await demo.follow('Trash 2')
      demo.page.once('dialog', (dialog) => void dialog.accept())
      await demo.main.getByRole('button', { name: 'Delete for good' }).first().press('Enter')
      await demo.page.getByRole('link', { name: 'Trash 1' }).waitFor()
      await eventually(() => demo.main.locator('article h2').allTextContents()).toEqual([CABIN])
    })

    it('prefetches on hover, so that the click costs nothing', async () => {
      const link = demo.page.getByRole('link', { name: LOFT })
      expect(await demo.cost(() => link.hover())).toHaveLength(2)
      expect(await demo.cost(() => link.click())).toEqual([])
      await demo.heading(LOFT)
    })

    it("gives a renamed host's name to that host's listings alone", async () => {
      await demo.follow(CABIN)
      await demo.follow('Stays')
      await demo.follow(LOFT)
      await demo.follow('Hosted by Camille')
      await demo.main.getByText('Edit profile').press('Enter')
      await demo.fill('Name', 'Camila')
      await demo.press('Save profile')
      expect(await demo.card(LOFT).textContent()).toContain('by Camila')
      await demo.follow('Stays')
      expect(await demo.card(LOFT).textContent()).toContain('by Camila')
      expect(await demo.cost(() => demo.follow(CABIN))).toEqual([])
    })

    it('checks the settings at every visit, and obeys them', async () => {
      expect(await demo.cost(() => demo.follow('Settings'))).toEqual(['GET /api/settings/site'])
      await demo.fill('Announcement above every page', 'Closed for the winter')
      await demo.page.getByLabel('Accept new listings').press('Space')
      await demo.press('Save settings')
      expect(await demo.main.getByRole('note').textContent()).toContain('Closed for the winter')
      expect(await demo.cost(() => demo.follow('New listing'))).toContain('GET /api/settings/site')
      await demo.heading('New listings are paused')
    })

    it('shows a failed read, and recovers', async () => {
      await control('Take the API down').check()
      await demo.follow('Hosts')
      await demo.heading('That did not load')
      await control('Take the API down').uncheck()
      await demo.press('Try again')
      await demo.heading('Camille')
    })
  })
})
