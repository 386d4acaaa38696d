import { LRUCache } from 'lru-cache'
import { Ledger, newEpoch } from './ledger.ts'
import { checkNames, toCount } from './settings.ts'
import type { Entry, OpenStore, Store } from './store.ts'

/** The bounds of a process's memory. Past either, the least recently used entries go. */
export interface MemoryLimits {
  /** Default: 10,000. */
  maxEntries?: number
  /** An estimate of the bytes that keys and values take. Default: 64 MiB. */
  maxBytes?: number
}

const REMEMBERED_TAGS = 50_000
const ENTRY_OVERHEAD = 200

export function createMemory(limits: MemoryLimits, label: string): LRUCache<string, Entry> {
  checkNames(limits, ['maxEntries', 'maxBytes'], label)
  return new LRUCache({
    max: toCount(limits.maxEntries ?? 10_000, `${label}: maxEntries`),
    maxSize: toCount(limits.maxBytes ?? 64 * 2 ** 20, `${label}: maxBytes`),
    sizeCalculation: (entry, key) =>
      ENTRY_OVERHEAD + key.length + entry.size + entry.tags.length * 40,
  })
}

/**
 * Keeps entries in this process. It is the default store; make one to set its bounds.
 *
 * @example
 * createCache({ store: memoryStore({ maxEntries: 100_000 }) })
 */
export function memoryStore(limits: MemoryLimits = {}): Store {
  const ledger = new Ledger(newEpoch(), REMEMBERED_TAGS)
  const store: OpenStore = {
    memory: createMemory(limits, 'memoryStore'),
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
