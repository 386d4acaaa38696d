import axe from 'axe-core'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../test/chromium.ts'
import { describeWith } from '../../../test/describe-with.ts'
import { serveBuild, type Served } from './testing/servers.ts'
import { views } from './testing/views.ts'
import { screens, visit } from './testing/visit.ts'

async function seriousFindings(page: Page) {
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

describeWith(['chromium'], 'every view of the demo', () => {
  let browser: Browser
  let site: Served

  beforeAll(async () => {
    site = await serveBuild()
    browser = await launchChromium()
  })
  afterAll(async () => {
    await browser?.close()
    await site?.stop()
  })

  it.each([
    ['desktop', 'light'],
    ['desktop', 'dark'],
    ['phone', 'light'],
    ['phone', 'dark'],
  ] as const)('fits a %s and has no serious axe-core finding in %s', async (size, colorScheme) => {
    const screen = screens[size]
    const demo = await visit(browser, site.url, { ...screen, colorScheme, reducedMotion: 'reduce' })
    onTestFinished(demo.close)
    await demo.page.evaluate(axe.source)
    for (const [name, show] of Object.entries(views)) {
      await show(demo)
      expect.soft(await seriousFindings(demo.page), name).toEqual([])
      const width = await demo.page.evaluate(() => document.documentElement.scrollWidth)
      expect.soft(width, name).toBeLessThanOrEqual(screen.viewport.width)
    }
  })
})
