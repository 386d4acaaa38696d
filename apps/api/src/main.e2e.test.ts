import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { request } from 'node:http'
import { DatabaseSync } from 'node:sqlite'
import { describe, expect, it, onTestFinished } from 'vitest'
import { describeWith } from '../../../test/describe-with.ts'
import { startRedis } from '../../../test/redis-server.ts'
import { spawnApi, startApiProcess, temporaryDatabase } from './testing/api-process.ts'

const headers = { 'Content-Type': 'application/json' }
const titleAt = async (url: string) => (await (await fetch(`${url}/api/listings/1`)).json()).title

describe('the API process', () => {
  it('listens on loopback, finishes a write in flight at SIGTERM, and keeps it', async () => {
    const DATABASE_PATH = await temporaryDatabase()
    const api = await startApiProcess({ DATABASE_PATH })
    expect(new URL(api.url).hostname).toBe('127.0.0.1')
    const feed = await fetch(`${api.url}/api/changes`)
    const write = request(`${api.url}/api/listings/1`, {
      method: 'PATCH',
      headers: { ...headers, Expect: '100-continue' },
    })
    await once(write, 'continue')

    const exited = api.stop('SIGTERM')
    expect(await feed.text()).toContain('event: ready')
    const [response] = await once(write.end('{"title":"Last words"}'), 'response')
    expect(response.resume().statusCode).toBe(200)
    expect(await exited).toBe(0)
    expect(await titleAt((await startApiProcess({ DATABASE_PATH })).url)).toBe('Last words')
  })

  it.each([
    [{ PORT: 'eighty' }, 'PORT must be a number'],
    [{ REDIS_URL: 'localhost:6379' }, 'REDIS_URL must be a URL'],
    [{ CACHE: 'no' }, 'CACHE must be on or off'],
  ])('refuses to start with %o', async (settings, message) => {
    const api = spawnApi({ DATABASE_PATH: ':memory:', ...settings })
    expect([await api.exited, api.output()]).toEqual([1, expect.stringContaining(message)])
  })

  it('refuses a database of another format, and a file that is none', async () => {
    const [later, text] = [await temporaryDatabase(), await temporaryDatabase()]
    const sqlite = new DatabaseSync(later)
    sqlite.exec('PRAGMA user_version = 2')
    sqlite.close()
    await writeFile(text, 'Not a database at all')
    const problems = { [later]: 'it has format 2', [text]: 'file is not a database' }
    for (const [DATABASE_PATH, problem] of Object.entries(problems)) {
      const api = spawnApi({ DATABASE_PATH })
      expect(await api.exited).toBe(1)
      expect(api.output()).toContain(`${DATABASE_PATH}: ${problem}`)
    }
  })

  it('starts the demo with it, and stops both at Ctrl-C', async () => {
    const dev = await startApiProcess({ DATABASE_PATH: ':memory:' }, 'dev.ts')
    const demo = await dev.printed(/Local: +(\S+)\//)
    expect(await (await fetch(demo)).text()).toContain('id="root"')
    expect(await titleAt(demo)).toBe(await titleAt(dev.url))
    expect(await dev.stop('SIGINT')).toBe(0)
  })
})

describeWith(['redis'], 'the API process with Redis', () => {
  it.each(['up', 'down', 'frozen'])('serves, and exits cleanly, with Redis %s', async (state) => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    if (state === 'down') await redis.kill()
    if (state === 'frozen') redis.freeze()
    const api = await startApiProcess({ DATABASE_PATH: ':memory:', REDIS_URL: redis.url })
    await titleAt(api.url)
    await fetch(`${api.url}/api/listings/1`, { method: 'PATCH', headers, body: '{"title":"New"}' })
    expect(await titleAt(api.url)).toBe('New')
    expect(await api.stop('SIGTERM')).toBe(0)
  })
})
