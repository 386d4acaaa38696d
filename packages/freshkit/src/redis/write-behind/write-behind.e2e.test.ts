import { expect, it, onTestFinished } from 'vitest'
import { describeWith } from '../../../../../test/describe-with.ts'
import { ROUNDS, ROWS, startWorkload } from './testing/workload.ts'

describeWith(['redis'], '10,000 updates to 100 rows from two processes', () => {
  it('all reach SQLite in order, past a killed flusher, an outage and a killed Redis', async () => {
    const workload = await startWorkload('always')
    onTestFinished(workload.stop)
    const { savedAtKill } = await workload.runWithFaults(100)

    expect(savedAtKill).toBe(ROWS / 2)
    expect(workload.errors).toContainEqual(expect.stringContaining('the database is down'))
    expect(workload.errors).toContainEqual(expect.stringContaining('is unavailable: Redis'))

    expect(workload.latencies).toHaveLength(10_000)
    const marks = Array.from({ length: ROUNDS }, (_, round) => [`r${round}`, round])
    const last = { round: ROUNDS - 1, ...Object.fromEntries(marks) }
    expect(workload.rows()).toEqual(Array.from({ length: ROWS }, () => last))
    expect(workload.savesThatWentBack()).toBe(0)
  })
})
