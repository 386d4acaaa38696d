/*
 * The workload of the crash test: 10,000 updates to 100 rows from two processes.
 *
 * SQLite is a file in WAL mode with `synchronous = FULL`, in the writer's own process, so a direct
 * write pays for a sync but for no network. Redis is on loopback, with its append-only file.
 *
 * Database writes: each row has a caller of its own, `flushEvery` is the default of 1s, no bulk
 * method is used, and a trigger counts the rows that SQLite updates. A row is saved once in a
 * flush, so the saving is the number of writes that it gets in an interval. The paced run shows
 * how the saving falls with the rate; a slow machine lowers it in the same way.
 *
 * Latency: 1,000 updates, one at a time in each process; medians of interleaved runs.
 */
import {
  ROUNDS,
  ROWS,
  startWorkload,
} from '../../../packages/freshkit/src/redis/write-behind/testing/workload.ts'
import { median, printTable, target } from './report.ts'

type Workload = Awaited<ReturnType<typeof startWorkload>>

interface Result {
  saves: number
  seconds: number
  p50: number
  p99: number
}

const UPDATES = ROWS * ROUNDS

async function measure(
  appendfsync: 'always' | 'everysec',
  run: (workload: Workload) => Promise<unknown>,
): Promise<Result> {
  const workload = await startWorkload(appendfsync)
  try {
    const start = performance.now()
    await run(workload)
    const seconds = (performance.now() - start) / 1000
    const sorted = workload.latencies.toSorted((a, b) => a - b)
    const rounds = sorted.length / ROWS
    const isWhole = (row: Record<string, number>): boolean =>
      row.round === rounds - 1 && Object.keys(row).length === rounds + 1
    if (!workload.rows().every(isWhole)) throw new Error('An acknowledged update was lost')
    const p99 = sorted[Math.floor(sorted.length * 0.99)]!
    return { saves: workload.saves(), seconds, p50: median(sorted), p99 }
  } finally {
    await workload.stop()
  }
}

const plain = await measure('everysec', (workload) => workload.run())
const faulty = await measure('always', (workload) => workload.runWithFaults(1000))
const counted = {
  'appendfsync everysec': plain,
  'appendfsync always': await measure('always', (workload) => workload.run()),
  'always, with the three faults': faulty,
  'everysec, 10 updates a row a second': await measure('everysec', (workload) =>
    workload.run({ roundTakes: 100 }),
  ),
}
printTable('Write-behind: 10,000 updates to 100 rows from two processes', [
  ['', 'seconds', 'database writes', '× fewer'],
  ...Object.entries(counted).map(([name, { seconds, saves }]) => [
    name,
    seconds,
    saves,
    UPDATES / saves,
  ]),
])
target('times fewer database writes', UPDATES / plain.saves, 'at least', 20)
target('the same, with faults', UPDATES / faulty.saves, 'at least', 20)

const timed = [
  { name: 'direct to SQLite', appendfsync: 'everysec', direct: true, runs: [] as Result[] },
  { name: 'appendfsync everysec', appendfsync: 'everysec', direct: false, runs: [] as Result[] },
  { name: 'appendfsync always', appendfsync: 'always', direct: false, runs: [] as Result[] },
] as const
for (let repeat = 0; repeat < 3; repeat++) {
  for (const { appendfsync, direct, runs } of timed) {
    runs.push(
      await measure(appendfsync, (workload) => workload.run({ direct, callers: 1, rounds: 10 })),
    )
  }
}
const middle = (runs: Result[], field: keyof Result): number =>
  median(runs.map((run) => run[field]))
printTable('Write-behind: time to an acknowledgement', [
  ['', 'p50 ms', 'p99 ms', 'p50 ÷ direct'],
  ...timed.map(({ name, runs }) => [
    name,
    middle(runs, 'p50'),
    middle(runs, 'p99'),
    middle(runs, 'p50') / middle(timed[0].runs, 'p50'),
  ]),
])
