import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { setTimeout as sleep } from 'node:timers/promises'
import { startRedis } from '../../../../../../test/redis-server.ts'
import type { WriteBehindOptions } from '../options.ts'

export const ROWS = 100
export const ROUNDS = 100

export interface ProcessSetup {
  url: string
  file: string
  /** Write straight to SQLite. */
  direct?: boolean
  /** Updates under way at once. Default: 50, one for each of its rows. */
  callers?: number
  /** Stop dead after this many saves, and say so. */
  stallAfter?: number
  options?: Omit<WriteBehindOptions, 'client'>
}

export type Order = 'close' | [id: number, patch: Record<string, number>][]

/**
 * 10,000 updates to 100 rows, on real Redis and SQLite. In each round, two processes update half
 * of the rows each, and then swap halves, so the order of a row's updates is known. An update sets
 * `round`, and a field of its own, whose absence shows that it was lost.
 */
export async function startWorkload(appendfsync: 'always' | 'everysec') {
  const redis = await startRedis(['--appendonly', 'yes', '--appendfsync', appendfsync])
  const folder = mkdtempSync(join(tmpdir(), 'freshkit-write-behind-'))
  const file = join(folder, 'notes.db')
  const db = new DatabaseSync(file, { timeout: 20_000 })
  db.exec(`
    PRAGMA journal_mode = WAL;
    CREATE TABLE notes (id INTEGER PRIMARY KEY, fields TEXT);
    CREATE TABLE saves (id INTEGER, step INTEGER);
    CREATE TRIGGER log AFTER UPDATE ON notes BEGIN
      INSERT INTO saves VALUES (new.id, (new.fields ->> 'round') - (old.fields ->> 'round'));
    END`)
  for (let id = 0; id < ROWS; id++) db.exec(`INSERT INTO notes VALUES (${id}, '{}')`)
  const children: ChildProcess[] = []
  const latencies: number[] = []
  const errors: string[] = []
  const count = (where = 'true') =>
    db.prepare(`SELECT count(*) AS n FROM saves WHERE ${where}`).get()!.n as number

  async function spawn(setup: Omit<ProcessSetup, 'url' | 'file'>) {
    const child = fork(
      join(import.meta.dirname, 'workload-process.ts'),
      [JSON.stringify({ url: redis.url, file, ...setup })],
      { execArgv: ['--disable-warning=ExperimentalWarning'] },
    )
    children.push(child)
    await nextMessage(child)
    return child
  }

  async function ask(child: ChildProcess, order: Order) {
    child.send(order)
    const answer = (await nextMessage(child)) as { latencies: number[]; errors: string[] }
    latencies.push(...answer.latencies)
    errors.push(...answer.errors)
  }

  async function write(writers: ChildProcess[], from: number, to: number, roundTakes = 0) {
    for (let round = from; round < to; round++) {
      const half = (at: number): Order =>
        Array.from({ length: ROWS / 2 }, (_, n) => [
          2 * n + ((round + at) % 2),
          { round, [`r${round}`]: round },
        ])
      const asked = writers.map((writer, at) => ask(writer, half(at)))
      await Promise.all([...asked, roundTakes && sleep(roundTakes)])
    }
  }

  async function close(processes: ChildProcess[]) {
    await Promise.all(processes.map((child) => ask(child, 'close')))
  }

  return {
    latencies,
    errors,
    saves: () => count(),
    savesThatWentBack: () => count('step < 0'),
    rows: () =>
      db
        .prepare('SELECT fields FROM notes ORDER BY id')
        .all()
        .map(({ fields }) => JSON.parse(fields as string) as Record<string, number>),

    /** Both writers flush too. `roundTakes` slows them down to that many milliseconds a round. */
    async run({ direct = false, callers = 50, rounds = ROUNDS, roundTakes = 0 } = {}) {
      const writers = await Promise.all([spawn({ direct, callers }), spawn({ direct, callers })])
      await write(writers, 0, rounds, roundTakes)
      await close(writers)
    },

    /** A flusher is killed in mid-batch, then the database fails, then Redis is killed. */
    async runWithFaults(flushEvery: number) {
      const options = { flushEvery, lease: 3000, retry: { delay: 50, maxDelay: 500 } }
      const writer = { options: { ...options, flushEvery: 'forever' as const } }
      const writers = await Promise.all([spawn(writer), spawn(writer)])
      await write(writers, 0, 10)

      const doomed = await spawn({ options, stallAfter: ROWS / 2 })
      await Promise.all([nextMessage(doomed), write(writers, 10, 20)])
      doomed.kill('SIGKILL')
      await once(doomed, 'exit')
      const savedAtKill = count()

      db.exec(`CREATE TRIGGER outage BEFORE UPDATE ON notes
        BEGIN SELECT RAISE(ABORT, 'the database is down'); END`)
      const flushers = await Promise.all([spawn({ options }), spawn({ options })])
      await write(writers, 20, 40)
      // The outage lasts until a flusher has taken the dead one's rows over, and has run into it.
      const deadline = Date.now() + 30_000
      while (!errors.some((text) => text.includes('the database is down'))) {
        if (Date.now() > deadline) throw new Error('No flusher took the rows over')
        await Promise.all([sleep(50), ...flushers.map((flusher) => ask(flusher, []))])
      }
      await write(writers, 40, 50)
      db.exec('DROP TRIGGER outage')
      await write(writers, 50, 70)

      // Frozen first, so that it certainly dies with writes on their way to it.
      redis.freeze()
      await Promise.all([write(writers, 70, ROUNDS), sleep(200).then(() => redis.restart())])
      await close(writers)
      return { savedAtKill }
    },

    async stop() {
      for (const child of children) child.kill('SIGKILL')
      db.close()
      await redis.stop()
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}

function nextMessage(child: ChildProcess) {
  return new Promise((resolve, reject) => {
    const onExit = () => reject(new Error('A process of the workload died'))
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit)
      resolve(message)
    })
  })
}
