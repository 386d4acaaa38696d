// One process of the workload: it takes orders from workload.ts and answers each.
import { DatabaseSync } from 'node:sqlite'
import { setTimeout as sleep } from 'node:timers/promises'
import { createClient } from 'redis'
import { defineEntity } from '../../../core/index.ts'
import { writeBehind } from '../write-behind.ts'
import type { Order, ProcessSetup } from './workload.ts'

const {
  url,
  file,
  direct,
  callers = 50,
  stallAfter,
  options,
} = JSON.parse(process.argv[2]!) as ProcessSetup
const db = new DatabaseSync(file, { timeout: 20_000 })
db.exec('PRAGMA synchronous = FULL')
const patchRow = db.prepare('UPDATE notes SET fields = json_patch(fields, ?) WHERE id = ?')
let saves = 0
const table = {
  async update(id: string | number, patch: object) {
    if (saves++ === stallAfter) {
      process.send!('stalled')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000)
    }
    patchRow.run(JSON.stringify(patch), id)
  },
}

const client = createClient({ url, socket: { reconnectStrategy: 20 } }).on('error', () => {})
await client.connect()
const errors: string[] = []
const onError = ({ message }: Error) => errors.push(message)
const notes = writeBehind(defineEntity({ name: 'note' }), table, { client, onError, ...options })

/** Sends the update until it is acknowledged, as a caller that must not lose it would. */
async function acknowledge(id: number, patch: Record<string, number>) {
  for (let tries = 1; ; tries++) {
    const start = performance.now()
    try {
      await (direct ? table : notes).update(id, patch)
      return performance.now() - start
    } catch (error) {
      if (tries === 2000) throw error
      onError(error as Error)
      await sleep(10)
    }
  }
}

process.on('message', async (order: Order) => {
  const latencies: number[] = []
  const updates = (order === 'close' ? [] : order).values()
  const caller = async () => {
    for (const [id, patch] of updates) latencies.push(await acknowledge(id, patch))
  }
  await Promise.all(Array.from({ length: direct ? 1 : callers }, caller))
  if (order === 'close') await notes.close()
  process.send!({ latencies, errors: errors.splice(0) })
})
process.on('disconnect', () => process.exit())
process.send!('ready')
