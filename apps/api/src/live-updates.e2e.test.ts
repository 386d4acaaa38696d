import { expect, it, onTestFinished, vi } from 'vitest'
import { launchChromium } from '../../../test/chromium.ts'
import { describeWith } from '../../../test/describe-with.ts'
import { freePort } from '../../../test/free-port.ts'
import { startRedis } from '../../../test/redis-server.ts'
import { LOFT, LOFT_SLUG, visit, type Visit } from '../../demo/e2e/testing/visit.ts'
import { startApiProcess, temporaryDatabase } from './testing/api-process.ts'
import { buildDemo } from './testing/demo-build.ts'

async function retitle(editor: Visit, title: string) {
  await editor.follow('Edit')
  await editor.fill('Title', title)
  return editor.cost(() => editor.press('Save changes').then(() => editor.heading(title)))
}

describeWith(['chromium', 'redis'], 'two users, on two API processes with one Redis', () => {
  it("see each other's edits with no reload, also across a restart", async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const shared = { REDIS_URL: redis.url, DATABASE_PATH: await temporaryDatabase() }
    const second = { ...shared, PORT: `${await freePort()}` }
    const apis = await Promise.all([startApiProcess(shared), startApiProcess(second)])
    const serveDemo = await buildDemo()
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const visits: Visit[] = []
    for (const api of apis) {
      visits.push(await visit(browser, `${await serveDemo(api.url)}#/stays/${LOFT_SLUG}`))
      await vi.waitFor(async () => expect((await api.metrics()).feed.connections).toBe(1), 30_000)
    }
    const [editor, reader] = visits as [Visit, Visit]
    await reader.heading(LOFT)
    const loadedAt = () => reader.page.evaluate(() => performance.timeOrigin)
    const firstLoad = await loadedAt()

    expect(await retitle(editor, 'Seen at once')).toEqual(['PATCH /api/listings/36'])
    await reader.heading('Seen at once')

    let readersApi = apis[1]
    for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
      const requests = await reader.cost(async () => {
        await readersApi.stop(signal)
        await retitle(editor, `Made after ${signal}`)
        readersApi = await startApiProcess(second)
        await reader.page.getByText(`Made after ${signal}`).first().waitFor({ timeout: 60_000 })
      })
      // It caught up: a reset would have read the reviews and the settings too.
      const reads = requests.filter((request) => !request.includes('/changes'))
      expect(reads.join()).toContain(LOFT_SLUG)
      expect(reads.join()).not.toMatch(/reviews|settings/)
    }
    expect(await loadedAt()).toBe(firstLoad)

    await retitle(reader, 'And back again')
    await editor.heading('And back again')
    expect(editor.errors).toEqual([])
  }, 300_000)
})
