import { Ledger, newEpoch } from './ledger.ts'
import { Memory, type MemoryLimits } from './memory.ts'
import type { OpenStore, Store } from './store.ts'

const REMEMBERED_TAGS = 50_000

/**
 * Keeps entries in this process. It is the default store; make one to set its bounds.
 *
 * @example
 * createCache({ store: memoryStore({ maxEntries: 100_000 }) })
 */
export function memoryStore(limits: MemoryLimits = {}): Store {
  const ledger = new Ledger(newEpoch(), REMEMBERED_TAGS)
  const store: OpenStore = {
    memory: new Memory(limits, 'memoryStore'),
    ledger,
    undelivered: 0,
    trusts: (entry) => ledger.holds(entry),
    sync: async () => ledger,
    async invalidate(tags, watched = []) {
      const previous = ledger.latest(watched)
      ledger.touch(tags)
      return { epoch: ledger.epoch, position: ledger.position, previous }
    },
    async close() {},
  }
  return { '~open': () => store }
}
