import type { Browser, BrowserContextOptions } from 'playwright-core'

export const LOFT = 'Sunlit loft above the Saône'
export const LOFT_SLUG = 'sunlit-loft-above-the-saone-36'

export const screens = {
  desktop: { viewport: { width: 1440, height: 900 } },
  phone: { viewport: { width: 375, height: 760 }, isMobile: true, hasTouch: true },
} satisfies Record<string, BrowserContextOptions>

export type Visit = Awaited<ReturnType<typeof visit>>

/** Opens the demo as a new visitor. It works by keyboard, so that no stray hover prefetches. */
export async function visit(browser: Browser, url: string, options?: BrowserContextOptions) {
  const context = await browser.newContext({ ...screens.desktop, ...options })
  const page = await context.newPage()
  const errors: string[] = []
  const addresses: string[] = []
  const requests: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => {
    // Chromium logs these answers of the API as errors. To the app they are data.
    if (message.location().url.includes('/api/') && /status of (404|422)/.test(message.text()))
      return
    if (['error', 'warning'].includes(message.type())) errors.push(message.text())
  })
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    addresses.push(request.url())
    if (pathname.startsWith('/api/')) requests.push(`${request.method()} ${pathname}${search}`)
  })

  const main = page.getByRole('main')
  const cards = page.locator('.listing-card')

  /** Waits until nothing has been loading for longer than the app's own timers. */
  async function settle() {
    await main.waitFor()
    await page.evaluate(async () => {
      for (let quiet = 0; quiet < 8; quiet++) {
        await new Promise((resolve) => setTimeout(resolve, 40))
        if (document.querySelector('[aria-busy=true]')) quiet = 0
      }
    })
  }

  await page.goto(url)
  await settle()

  return {
    page,
    main,
    cards,
    errors,
    addresses,
    settle,
    close: () => context.close(),
    card: (title: string) => cards.filter({ hasText: title }),
    titles: () => cards.getByRole('heading').allTextContents(),
    heading: (name: string) => main.getByRole('heading', { name, exact: true }).waitFor(),
    fill: (label: string, text: string) => page.getByLabel(label, { exact: true }).fill(text),
    async follow(name: string | RegExp) {
      await page.getByRole('link', { name, exact: true }).press('Enter')
      await settle()
    },
    async press(name: string) {
      await page.getByRole('button', { name, exact: true }).press('Enter')
      await settle()
    },
    /** The API requests that the browser sends because of an action. */
    async cost(action: () => Promise<unknown>) {
      const from = requests.length
      await action()
      await settle()
      return requests.slice(from)
    },
  }
}
