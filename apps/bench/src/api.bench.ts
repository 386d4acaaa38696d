/*
 * Requests a second and database queries, with and without `cached()`, at 95% reads.
 *
 * Each contender is `apps/api` in a process of its own, on a SQLite file of 2,000 listings. This
 * process keeps 16 requests in flight over keep-alive connections. All get the same seeded requests:
 * 65% a listing, 15% its reviews, 10% a city's first page, 5% the settings and 5% an edit of a price.
 * Listings are chosen by Zipf's law. Rounds take turns after a warm-up, and figures are medians.
 *
 * SQLite runs in the server's process, so a query saved is worth far less here than over a network.
 * Queries include those of the writes, three each. CPU time is the API's, without Redis's.
 */
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../../../test/programs.ts'
import { startRedis } from '../../../test/redis-server.ts'
import { openDatabase } from '../../api/src/database/open-database.ts'
import { startServer, type Server } from './api/start-server.ts'
import { median, printTable } from './report.ts'

const LISTINGS = 2000
const IN_FLIGHT = 16
const REQUESTS = 3000
const ROUNDS = 5

type Call = Parameters<Server['send']>

/** Fills a file with copies of the sample listings and their reviews, and gives their cities. */
function createData(path: string): string[] {
  const database = openDatabase(path)
  const listings = database.all<{ id: number; city: string }>('SELECT * FROM listings')
  database.transaction(() => {
    for (let id = listings.length + 1; id <= LISTINGS; id++) {
      const model = listings[id % listings.length]!
      database.insert('listings', { ...model, id, slug: `copy-${id}` })
      const sql = 'SELECT * FROM reviews WHERE listingId = :id'
      for (const review of database.all<object>(sql, { id: model.id })) {
        database.insert('reviews', { ...review, id: undefined, listingId: id })
      }
    }
  })
  database.close()
  return [...new Set(listings.map(({ city }) => city))]
}

function createCalls(seed: number, cities: string[]): Call[] {
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  return Array.from({ length: REQUESTS }, (): Call => {
    const [share, id] = [random(), Math.floor(LISTINGS ** random())]
    if (share < 0.65) return ['GET', `/listings/${id}`]
    if (share < 0.8) return ['GET', `/reviews?listingId=${id}`]
    if (share < 0.9) return ['GET', `/listings/-/page?city=${cities[id % cities.length]}`]
    if (share < 0.95) return ['GET', '/settings/site']
    return ['PATCH', `/listings/${id}`, { price: 10 + Math.floor(random() * 400) }]
  })
}

async function queriesOf(server: Server): Promise<number> {
  const metrics = JSON.parse(await server.send('GET', '/metrics')) as {
    database: { queries: number }
  }
  return metrics.database.queries
}

async function play(
  server: Server,
  calls: Call[],
): Promise<Record<'rate' | 'cpu' | 'queries', number>> {
  const [queries, cpu] = [await queriesOf(server), await server.measure('cpu')]
  const waiting = calls.values()
  const start = performance.now()
  await Promise.all(
    Array.from({ length: IN_FLIGHT }, async () => {
      for (const call of waiting) await server.send(...call)
    }),
  )
  return {
    rate: (1000 * REQUESTS) / (performance.now() - start),
    cpu: ((await server.measure('cpu')) - cpu) / REQUESTS,
    queries: (1000 * ((await queriesOf(server)) - queries)) / REQUESTS,
  }
}

const folder = mkdtempSync(join(tmpdir(), 'freshkit-bench-'))
const redis = findProgram('redis') ? await startRedis() : undefined
const contenders: { name: string; server: Server; rounds: Awaited<ReturnType<typeof play>>[] }[] =
  []
try {
  const cities = createData(join(folder, 'model'))
  const settings: Record<string, Record<string, string>> = {
    'no cache': { CACHE: 'off' },
    'cached(), memory': {},
    ...(redis && { 'cached(), Redis': { REDIS_URL: redis.url } }),
  }
  for (const [name, own] of Object.entries(settings)) {
    const DATABASE_PATH = join(folder, `${contenders.length}`)
    copyFileSync(join(folder, 'model'), DATABASE_PATH)
    contenders.push({ name, server: await startServer({ ...own, DATABASE_PATH }), rounds: [] })
  }
  for (let round = 0; round <= ROUNDS; round++) {
    const calls = createCalls(round + 1, cities)
    for (const { server, rounds } of contenders) {
      const result = await play(server, calls)
      if (round) rounds.push(result)
    }
  }
} finally {
  await Promise.all(contenders.map(({ server }) => server.stop()))
  await redis?.stop()
  rmSync(folder, { recursive: true })
}

const results = contenders.map(({ name, rounds }) => ({
  name,
  rate: median(rounds.map(({ rate }) => rate)),
  cpu: median(rounds.map(({ cpu }) => cpu)),
  queries: median(rounds.map(({ queries }) => queries)),
}))
const plain = results[0]!
printTable('The API at 95% reads', [
  ['', 'requests/s', 'ratio', 'CPU µs/request', 'queries/1,000 requests', 'ratio'],
  ...results.map(({ name, rate, cpu, queries }) => [
    name,
    rate,
    rate / plain.rate,
    cpu,
    queries,
    queries / plain.queries,
  ]),
])
if (!redis) console.log('  redis-server was not found, so the Redis store was left out')
